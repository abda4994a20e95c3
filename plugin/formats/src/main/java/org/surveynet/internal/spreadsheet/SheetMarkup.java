package org.surveynet.internal.spreadsheet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/**
 * What the library that reads the cells does not report: hidden rows, cells that are struck
 * through, and formulas that were never calculated (ECMA-376, part 1, 18.3.1.4 and 18.3.1.73).
 */
final class SheetMarkup {
  private final Message source;
  private final Set<String> struckStyles = new HashSet<>();
  private final BitSet hidden = new BitSet();
  private final BitSet struck = new BitSet();

  private SheetMarkup(Message source) {
    this.source = source;
  }

  /** Refuses a formula that has no result. */
  static SheetMarkup read(Path file, String sheetId, Message source) throws IOException {
    SheetMarkup markup = new SheetMarkup(source);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (ZipFile zip = new ZipFile(file.toFile())) {
      ZipEntry styles = zip.getEntry("xl/styles.xml");
      if (styles != null) {
        markup.readStyles(factory.createXMLStreamReader(zip.getInputStream(styles)));
      }
      markup.readRows(
          factory.createXMLStreamReader(zip.getInputStream(MergedCells.part(zip, sheetId))));
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
    return markup;
  }

  /** Names the rows of the layer that the user may believe to be left out. */
  void warn(Layer layer, Progress progress) {
    warn(hidden, "spreadsheet.hidden_rows", layer, progress);
    warn(struck, "spreadsheet.struck_rows", layer, progress);
  }

  private void warn(BitSet marked, String key, Layer layer, Progress progress) {
    List<Message> rows =
        IntStream.range(0, layer.size())
            .filter(row -> marked.get(layer.rowNumber().applyAsInt(row)))
            .mapToObj(layer::row)
            .toList();
    if (!rows.isEmpty()) {
      progress.warn(Message.of(key, source, Argument.list(rows)));
    }
  }

  private void readStyles(XMLStreamReader xml) throws XMLStreamException {
    Set<String> struckFonts = new HashSet<>();
    String list = "";
    int index = -1;
    while (toNextElement(xml)) {
      switch (xml.getLocalName()) {
        case "fonts", "cellStyleXfs", "cellXfs", "dxfs" -> {
          list = xml.getLocalName();
          index = -1;
        }
        case "font" -> index++;
        case "strike" -> {
          if (list.equals("fonts") && isTrue(attribute(xml, "val", "1"))) {
            struckFonts.add(String.valueOf(index));
          }
        }
        case "xf" -> {
          index++;
          if (list.equals("cellXfs") && struckFonts.contains(attribute(xml, "fontId", "0"))) {
            struckStyles.add(String.valueOf(index));
          }
        }
        default -> {}
      }
    }
  }

  private void readRows(XMLStreamReader xml) throws XMLStreamException {
    int row = 0;
    while (toNextElement(xml)) {
      if (xml.getLocalName().equals("row")) {
        row = Integer.parseInt(attribute(xml, "r", String.valueOf(row + 1)));
        hidden.set(row, isTrue(attribute(xml, "hidden", "0")));
      } else if (xml.getLocalName().equals("c")) {
        readCell(xml, row);
      }
    }
  }

  /** An empty result is a result only where the cell says that it is text. */
  private void readCell(XMLStreamReader xml, int row) throws XMLStreamException {
    String name = attribute(xml, "r", "?");
    boolean text = attribute(xml, "t", "n").equals("str");
    boolean isStruck = struckStyles.contains(attribute(xml, "s", "0"));
    boolean formula = false;
    boolean value = false;
    while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals("c")) {
      if (xml.isStartElement()) {
        String part = xml.getLocalName();
        formula |= part.equals("f");
        value |=
            part.equals("is") || (part.equals("v") && (text || !xml.getElementText().isEmpty()));
      }
    }
    if (formula && !value) {
      throw Refusal.of(Problem.BAD_VALUE, "spreadsheet.formula_without_result", source, name);
    }
    if (isStruck && value) {
      struck.set(row);
    }
  }

  private static boolean toNextElement(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamReader.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  private static String attribute(XMLStreamReader xml, String name, String ifAbsent) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), ifAbsent);
  }

  private static boolean isTrue(String value) {
    return value.equals("1") || value.equals("true");
  }
}
