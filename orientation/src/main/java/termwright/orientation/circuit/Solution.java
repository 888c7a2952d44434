package termwright.orientation.circuit;

/** What solving a {@link Circuit} gives: a {@link Model} or a {@link Conflict}. */
public sealed interface Solution permits Model, Conflict {}
