package org.surveynet.internal.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.geodesy.Earth;
import org.surveynet.internal.text.Message;

/** Collects a network's observations, group by group. */
public final class NetworkBuilder {
  private final List<Observation> observations = new ArrayList<>();
  private final BitSet continues = new BitSet();
  private final List<Correlation> correlations = new ArrayList<>();

  /** Begins with the observations of a network, with their groups and correlations. */
  public static NetworkBuilder from(Network network) {
    NetworkBuilder builder = new NetworkBuilder();
    builder.observations.addAll(network.observations());
    IntStream.range(0, builder.size())
        .forEach(i -> builder.continues.set(i, network.covariance().groupStart(i) < i));
    builder.correlations.addAll(network.correlations());
    return builder;
  }

  /** Adds a group of one. */
  public NetworkBuilder add(Observation observation) {
    observations.add(observation);
    return this;
  }

  public NetworkBuilder add(ObservationGroup group) {
    int first = size();
    observations.addAll(group.values());
    continues.set(first + 1, size());
    group
        .correlations()
        .forEach(
            c ->
                correlate(new Correlation(first + c.first(), first + c.second(), c.coefficient())));
    return this;
  }

  /** By the indices of two observations, in one group or not. */
  public NetworkBuilder correlate(Correlation correlation) {
    correlations.add(correlation);
    return this;
  }

  /** The number of observations so far, which is the index of the next. */
  public int size() {
    return observations.size();
  }

  public Observation get(int index) {
    return observations.get(index);
  }

  /**
   * The network.
   *
   * @param askedSides sides whose precision is wanted even if nothing is observed along them
   * @param origin the row that each observation came from, for messages; may give null
   */
  public Network build(
      List<Point> points,
      Earth earth,
      List<Side> askedSides,
      IntFunction<@Nullable Message> origin) {
    List<Observation> all = List.copyOf(observations);
    return new Network(
        points,
        all,
        new Covariance(all, (BitSet) continues.clone(), correlations),
        askedSides,
        earth,
        origin);
  }
}
