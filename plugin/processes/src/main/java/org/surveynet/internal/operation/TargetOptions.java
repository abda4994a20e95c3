package org.surveynet.internal.operation;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.input.StandardFile;
import org.surveynet.internal.standards.Order;
import org.surveynet.internal.standards.Rule;
import org.surveynet.internal.standards.Standard;
import org.surveynet.internal.standards.Target;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/** The parameters that say what a network is asked to reach. */
final class TargetOptions {
  static final Param<String> STANDARD =
      Param.text("standard").with(Param.SUGGESTIONS, new BuiltInOrders());
  static final Param<String> OWN_STANDARD = Param.text("own_standard").advanced();
  static final Param<Double> MAX_POINT_SD = Param.number("max_point_sd", 1e-6, 1e9);
  static final Param<Double> MIN_SIDE_RATIO = Param.number("min_side_ratio", 1, 1e12);

  static final List<Param<?>> PARAMS =
      List.of(STANDARD, OWN_STANDARD, MAX_POINT_SD, MIN_SIDE_RATIO);

  /** The names to suggest, read only when a dialog or a help text asks for them. */
  private static final class BuiltInOrders extends AbstractList<String> {
    private List<String> names = List.of();

    private synchronized List<String> names() {
      if (names.isEmpty()) {
        names =
            StandardFile.BUILT_IN.stream()
                .flatMap(name -> StandardFile.find(name).stream())
                .flatMap(s -> s.orders().stream().map(o -> s.name() + ":" + o.name()))
                .toList();
      }
      return names;
    }

    @Override
    public String get(int index) {
      return names().get(index);
    }

    @Override
    public int size() {
      return names().size();
    }
  }

  private TargetOptions() {}

  static Optional<Target> read(Arguments arguments) {
    Target target =
        arguments
            .find(OWN_STANDARD)
            .or(() -> arguments.find(STANDARD))
            .map(TargetOptions::named)
            .orElse(new Target(new Order("", Map.of(), Map.of()), null));
    Order withPoint =
        arguments
            .find(MAX_POINT_SD)
            .map(limit -> target.order().and(Rule.POINT_SD, limit))
            .orElse(target.order());
    Order order =
        arguments
            .find(MIN_SIDE_RATIO)
            .map(limit -> withPoint.and(Rule.SIDE_RATIO, limit))
            .orElse(withPoint);
    return target.standard() == null && order.limits().isEmpty()
        ? Optional.empty()
        : Optional.of(new Target(order, target.standard()));
  }

  private static Target named(String text) {
    Optional<Standard> whole = StandardFile.find(text);
    int colon = whole.isPresent() ? -1 : text.lastIndexOf(':');
    Optional<Standard> found = colon < 0 ? whole : StandardFile.find(text.substring(0, colon));
    STANDARD.require(
        found.isPresent(),
        text,
        Message.of("expected.standard", Argument.all(StandardFile.BUILT_IN)));
    Standard standard = found.orElseThrow();
    Optional<Order> order =
        standard.orders().stream()
            .filter(o -> colon < 0 || o.name().equalsIgnoreCase(text.substring(colon + 1)))
            .findFirst();
    STANDARD.require(
        order.isPresent(),
        text,
        Message.of(
            "expected.order",
            Argument.all(
                standard.orders().stream().map(o -> standard.name() + ":" + o.name()).toList())));
    return new Target(order.orElseThrow(), standard);
  }
}
