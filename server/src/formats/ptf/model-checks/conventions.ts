/** What MOSEK's PTF reader makes of a model, where that differs from its other readers. */
import { RESPONSE } from "../../../catalogue/response-codes";
import type { Conventions } from "../../../models/data/model";
import { OVERLOOKED_REPEAT, REFUSES_BLINDLY, repeatsRefusedBefore, separatedRepeats } from "./refusals";

export const PTF_CONVENTIONS: Conventions = {
  requiresDeclarations: true,
  undeclaredError: RESPONSE.ptfUndefinedItem,
  addsObjectives: false,
  dataError: RESPONSE.unknown,
  repeatedTerms: {
    refused: (model) => [...separatedRepeats(model, model.rows), ...separatedRepeats(model, model.conicRows)],
    consequence: REFUSES_BLINDLY,
  },
  whyRepeatIsOverlooked: (model, first) =>
    first.start < repeatsRefusedBefore(model, "constraint") ? undefined : OVERLOOKED_REPEAT,
};
