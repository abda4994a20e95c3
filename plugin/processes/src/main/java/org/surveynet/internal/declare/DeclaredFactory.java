package org.surveynet.internal.declare;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.InternationalString;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.NullProgressListener;
import org.geotools.feature.NameImpl;
import org.geotools.process.ProcessException;
import org.geotools.process.ProcessFactory;
import org.geotools.util.SimpleInternationalString;
import org.surveynet.internal.features.LayerFeatures;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;
import org.surveynet.internal.text.Wording;

/**
 * Offers declared processes to GeoTools in the namespace {@code surveynet}. Its messages name an
 * option by the parameter's key.
 */
public abstract class DeclaredFactory implements ProcessFactory {
  public static final String NAMESPACE = "surveynet";

  private final Map<Name, Declaration> declarations = new LinkedHashMap<>();

  protected DeclaredFactory(List<Declaration> all) {
    for (Declaration declaration : all) {
      declarations.put(new NameImpl(NAMESPACE, declaration.name()), declaration);
    }
  }

  private Declaration declaration(Name name) {
    Declaration found = declarations.get(name);
    if (found == null) {
      throw new IllegalArgumentException("No such process: " + name);
    }
    return found;
  }

  @Override
  public final InternationalString getTitle() {
    return new SimpleInternationalString("Surveynet");
  }

  @Override
  public final Set<Name> getNames() {
    return Collections.unmodifiableSet(declarations.keySet());
  }

  @Override
  public final InternationalString getTitle(Name name) {
    return inWords(declaration(name).title());
  }

  @Override
  public final InternationalString getDescription(Name name) {
    return inWords(declaration(name).description());
  }

  @Override
  public final Map<String, Parameter<?>> getParameterInfo(Name name) {
    Map<String, Parameter<?>> info = new LinkedHashMap<>();
    declaration(name).params().forEach(p -> info.put(p.key(), parameter(p, name.getLocalPart())));
    return info;
  }

  @Override
  public final Map<String, Parameter<?>> getResultInfo(Name name, Map<String, Object> parameters) {
    Map<String, Parameter<?>> info = new LinkedHashMap<>();
    declaration(name).outputs().forEach(o -> info.put(o.key(), parameter(o)));
    return info;
  }

  private static Parameter<?> parameter(Param<?> param, String process) {
    Map<String, Object> metadata = new HashMap<>(param.metadata());
    metadata
        .keySet()
        .retainAll(Set.of(Param.WIDGET, Param.FIELD_OF, Param.DESCRIBES_DATA, Param.SUGGESTIONS));
    if (param.isAdvanced()) {
      metadata.put(Parameter.LEVEL, "advanced");
    }
    if (!param.choices().isEmpty()) {
      metadata.put(Parameter.OPTIONS, param.choices());
    }
    param
        .range()
        .ifPresent(
            range ->
                metadata.putAll(Map.of(Parameter.MIN, range.min(), Parameter.MAX, range.max())));
    return param.isLayer()
        ? parameter(param, process, SimpleFeatureCollection.class, metadata)
        : parameter(param, process, param.type(), metadata);
  }

  private static <T> Parameter<T> parameter(
      Param<?> param, String process, Class<T> type, Map<String, Object> metadata) {
    return new Parameter<>(
        param.key(),
        type,
        inWords(param.title(process)),
        inWords(param.help(process)),
        param.isRequired(),
        param.isRequired() ? 1 : 0,
        1,
        type.cast(param.fallback()),
        metadata);
  }

  private static Parameter<?> parameter(Output output) {
    return new Parameter<>(
        output.key(),
        SimpleFeatureCollection.class,
        inWords(output.title()),
        inWords(output.title()),
        false,
        0,
        1,
        null,
        Map.of(Param.WIDGET, output.widget()));
  }

  private static InternationalString inWords(Message message) {
    return new SimpleInternationalString(Wording.PLAIN.say(message));
  }

  /**
   * A refusal is a ProcessException caused by a SurveyException; a cancellation, by a
   * CancellationException.
   */
  @Override
  public final org.geotools.process.Process create(Name name) {
    Declaration declaration = declaration(name);
    return (input, listener) ->
        execute(declaration, input, listener == null ? new NullProgressListener() : listener);
  }

  private static Map<String, Object> execute(
      Declaration declaration, Map<String, Object> input, ProgressListener listener) {
    listener.started();
    Wording wording = Wording.PLAIN;
    try {
      Arguments arguments = new Arguments(declaration.params(), withLayers(declaration, input));
      wording = wording.with(arguments.angleUnit());
      Map<String, Object> results = new LinkedHashMap<>();
      declaration
          .run(arguments, wording, new Relay(listener, declaration.name(), wording))
          .layers(wording)
          .forEach((key, layer) -> results.put(key, new LayerFeatures(key, layer)));
      listener.complete();
      return results;
    } catch (Refusal refusal) {
      throw failure(refusal.toPublic(wording), listener);
    } catch (CancellationException e) {
      throw failure(e, listener);
    }
  }

  private static Map<String, Object> withLayers(
      Declaration declaration, Map<String, Object> input) {
    Map<String, Object> values = new HashMap<>(input);
    for (Param<?> param : declaration.params()) {
      if (param.isLayer() && input.get(param.key()) instanceof SimpleFeatureCollection features) {
        values.put(param.key(), LayerFeatures.toLayer(param.key(), features));
      }
    }
    return values;
  }

  /** Passes a run's messages on to a listener, in words. */
  private record Relay(ProgressListener listener, String process, Wording wording)
      implements Progress {
    @Override
    public void phase(Message name, double fraction) {
      listener.setTask(new SimpleInternationalString(wording.say(name)));
      listener.progress((float) (100 * fraction));
    }

    @Override
    public void warn(Message warning) {
      listener.warningOccurred(NAMESPACE, process, wording.say(warning));
    }

    @Override
    public void checkpoint() {
      if (listener.isCanceled()) {
        throw new CancellationException(wording.say(Message.of("call.cancelled")));
      }
    }
  }

  private static ProcessException failure(RuntimeException cause, ProgressListener listener) {
    listener.exceptionOccurred(cause);
    return new ProcessException(cause.getMessage(), cause);
  }

  @Override
  public final boolean supportsProgress(Name name) {
    return true;
  }

  @Override
  public final String getVersion(Name name) {
    return Run.version();
  }

  @Override
  public final boolean isAvailable() {
    return true;
  }
}
