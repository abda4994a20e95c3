package org.surveynet.internal.shapefile;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.surveynet.internal.dataset.Dataset;
import org.surveynet.internal.dataset.InputFormat;
import org.surveynet.internal.file.FileHead;
import org.surveynet.internal.file.FileNames;
import org.surveynet.internal.file.Source;

/** A shapefile by its .shp or its .dbf, or a dBASE table on its own. */
public final class ShapefileFormat implements InputFormat {
  /** The first bytes of dBASE III and IV and of FoxPro, with and without memos. */
  private static final Set<Integer> DBASE_VERSIONS =
      Set.of(0x03, 0x04, 0x30, 0x31, 0x83, 0x8B, 0xF5);

  @Override
  public List<String> endings() {
    return List.of("shp", "dbf");
  }

  @Override
  public boolean holdsTables() {
    return true;
  }

  @Override
  public boolean recognises(FileHead head) {
    return holdsShapes(head) || holdsFields(head.bytes());
  }

  private static boolean holdsShapes(FileHead head) {
    return head.bytes().limit() >= 4 && head.bytes().getInt(0) == ShapefileReader.FILE_CODE;
  }

  /** By the version, the month and day of the last change, and the type of the first field. */
  private static boolean holdsFields(ByteBuffer bytes) {
    return bytes.limit() > 64
        && DBASE_VERSIONS.contains(Byte.toUnsignedInt(bytes.get(0)))
        && Byte.toUnsignedInt(bytes.get(2)) <= 12
        && Byte.toUnsignedInt(bytes.get(3)) <= 31
        && bytes.get(42) == 0
        && "CNFLDM".indexOf(bytes.get(43)) >= 0;
  }

  @Override
  public Dataset read(Path file, Source source) {
    String ending = FileNames.ending(file);
    String part =
        ending.matches("shp|shx|dbf") ? ending : holdsShapes(FileHead.of(file)) ? "shp" : "dbf";
    return Dataset.ofTable(file, () -> new ShapefileReader(file, part, source).read());
  }
}
