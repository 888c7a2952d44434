package termwright.certificates;

/** The versions of the Certification Problem Format. */
public enum CpfVersion {
  /** What CeTA 2 reads. */
  CPF_2,
  /** What the competitions use. */
  CPF_3;

  /** The number of the version, as {@code --cpf} takes it. */
  public String number() {
    return this == CPF_2 ? "2" : "3";
  }
}
