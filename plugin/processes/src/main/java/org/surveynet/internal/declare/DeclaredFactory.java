package org.surveynet.internal.declare;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.InternationalString;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.util.NullProgressListener;
import org.geotools.feature.NameImpl;
import org.geotools.process.ProcessException;
import org.geotools.process.ProcessFactory;
import org.geotools.util.SimpleInternationalString;
import org.surveynet.internal.text.Refusal;

/** Offers declared processes to GeoTools in the namespace {@code surveynet}. */
public abstract class DeclaredFactory implements ProcessFactory {
  public static final String NAMESPACE = "surveynet";

  private final Map<Name, Declaration> declarations = new LinkedHashMap<>();

  protected DeclaredFactory(Declaration... all) {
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
    return new SimpleInternationalString(Run.WORDING.say(declaration(name).title()));
  }

  @Override
  public final InternationalString getDescription(Name name) {
    return new SimpleInternationalString(Run.WORDING.say(declaration(name).description()));
  }

  @Override
  public final Map<String, Parameter<?>> getParameterInfo(Name name) {
    Map<String, Parameter<?>> info = new LinkedHashMap<>();
    declaration(name).params().forEach(p -> info.put(p.key(), p.toParameter(name.getLocalPart())));
    return info;
  }

  @Override
  public final Map<String, Parameter<?>> getResultInfo(Name name, Map<String, Object> parameters) {
    Map<String, Parameter<?>> info = new LinkedHashMap<>();
    declaration(name).outputs().forEach(o -> info.put(o.key(), o.toParameter()));
    return info;
  }

  /**
   * A refusal is a ProcessException caused by a SurveyException; a cancellation, by a
   * CancellationException.
   */
  @Override
  public final org.geotools.process.Process create(Name name) {
    Declaration declaration = declaration(name);
    return (input, given) -> {
      ProgressListener listener = given == null ? new NullProgressListener() : given;
      listener.started();
      try {
        Run run = new Run(declaration, new Arguments(declaration.params(), input), listener);
        run.phase("Reading the layers", 0.05);
        declaration.body().accept(run);
        run.checkpoint();
        listener.complete();
        return run.results();
      } catch (Refusal refusal) {
        throw failure(refusal.toPublic(Run.WORDING), listener);
      } catch (CancellationException e) {
        throw failure(e, listener);
      }
    };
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
