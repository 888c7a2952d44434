package termwright.termination.proof;

/** What a search can find about an obligation: a step toward its proof, or a loop. */
public sealed interface Evidence permits ProofStep, Loop {}
