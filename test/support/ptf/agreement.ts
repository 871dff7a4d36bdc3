/** Compares what we say about a PTF file with a verdict of MOSEK. */
import * as ofModels from "../opf/agreement";

export const disagreement = (text, verdict, release) =>
  ofModels.disagreement(text, verdict, release, undefined, "test.ptf");
export const errorCodes = (text, release) => ofModels.errorCodes(text, release, undefined, "test.ptf");
