package org.surveynet.internal.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Declaration;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.options.Inputs;

/** How the data of a result were read, as its summary records it. */
public final class EarlierRun {
  private EarlierRun() {}

  /** The arguments with which a result's data were read, from its summary, and further ones. */
  public static Arguments arguments(Map<String, String> summary, Map<String, ?> more) {
    List<Param<?>> params =
        Declaration.params(
            List.of(Inputs.POINTS, Inputs.OBSERVATIONS, Inputs.ANGLE_UNIT, Inputs.DISTANCES),
            InstrumentOptions.ALL,
            Inputs.READING);
    Map<String, Object> values = new HashMap<>(more);
    params.stream()
        .filter(
            p ->
                p.metadata().containsKey(Param.DESCRIBES_DATA)
                    && summary.containsKey(Run.OPTION + p.key()))
        .forEach(p -> values.put(p.key(), summary.get(Run.OPTION + p.key())));
    return new Arguments(params, values);
  }
}
