package org.surveynet.internal.foreign;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.file.Encodings;
import org.surveynet.internal.file.FileNames;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.table.Origin;
import org.surveynet.internal.table.SizeLimit;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/**
 * An XML element with its line. Document type declarations and external entities are never read.
 */
public record XmlElement(
    String name,
    Map<String, String> attributes,
    List<XmlElement> children,
    StringBuilder text,
    SourceLine line) {
  private static final SizeLimit LEVELS = new SizeLimit(32, "size.element_levels");

  public static XmlElement parse(Path file, Source source) {
    String name = FileNames.name(file);
    byte[] bytes = source.bytes(file);
    Matcher declared =
        Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)")
            .matcher(new String(bytes, 0, Math.min(200, bytes.length), ISO_8859_1));
    String text =
        source.text(
            name, bytes, declared.find() ? Encodings.named(declared.group(1)) : Optional.empty());
    if (text.contains("<!ENTITY")) {
      throw Refusal.of(Problem.BAD_FILE, "xml.entities", name);
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      return build(
          factory.createXMLStreamReader(
              new StringReader(text.startsWith("<") ? text : text.stripLeading())),
          name);
    } catch (XMLStreamException | MissingResourceException e) {
      Message whole = Message.verbatim(name);
      throw Refusal.of(
          Problem.BAD_FILE,
          "xml.malformed",
          e instanceof XMLStreamException x && x.getLocation() != null
              ? Origin.Numbering.LINE.place(whole, x.getLocation().getLineNumber())
              : whole);
    }
  }

  private static XmlElement build(XMLStreamReader reader, String file) throws XMLStreamException {
    XmlElement document =
        new XmlElement(
            "", Map.of(), new ArrayList<>(), new StringBuilder(), new SourceLine(file, 0));
    Deque<XmlElement> open = new ArrayDeque<>(List.of(document));
    while (reader.hasNext()) {
      int event = reader.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        LEVELS.check(file, open.size());
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
          attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i).strip());
        }
        XmlElement element =
            new XmlElement(
                reader.getLocalName(),
                attributes,
                new ArrayList<>(0),
                new StringBuilder(0),
                new SourceLine(file, reader.getLocation().getLineNumber()));
        open.getFirst().children().add(element);
        open.push(element);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        open.pop();
      } else if (reader.isCharacters() && open.getFirst().children().isEmpty()) {
        open.getFirst().text().append(reader.getText());
      }
    }
    return document.children().get(0);
  }

  public String get(String attribute, String fallback) {
    return attributes.getOrDefault(attribute, fallback);
  }

  /** NaN if neither the attribute nor a fallback is given. */
  double number(String attribute, String fallback) {
    String text = get(attribute, fallback);
    return text.isEmpty() ? Double.NaN : line.decimal(text);
  }

  String needed(String attribute, String fallback) {
    String value = get(attribute, fallback);
    if (value.isEmpty()) {
      throw line.error("xml.attribute_needed", name, attribute);
    }
    return value;
  }

  boolean has(String attribute) {
    return !get(attribute, "").isEmpty();
  }

  /** The first child of this name, which must exist. */
  XmlElement child(String child) {
    return all(child).findFirst().orElseThrow(() -> line.error("xml.child_needed", name, child));
  }

  /** The text of the first child of this name; empty if there is none. */
  String textOf(String child) {
    return all(child).findFirst().map(c -> c.text.toString().strip()).orElse("");
  }

  double numberOf(String child) {
    return child(child).line.decimal(textOf(child));
  }

  public Stream<XmlElement> all(String child) {
    return children.stream().filter(c -> c.name.equals(child));
  }
}
