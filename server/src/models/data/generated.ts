/** Tells a model that a program wrote from one that a person typed. */
import type { Text } from "../../text/text";
import { variableName } from "../reporting/spans";
import type { Model } from "./model";

/** MOSEK's comment stands first in OPF, and right after the task's name in PTF. */
const HEADER_LENGTH = 1_000;
/** Nobody types more variables and constraints than this. */
const LARGEST_TYPED_MODEL = 500;
/** Matches "Written by MOSEK version 11" and "Written by MOSEK v11". */
const WRITER_COMMENT = /Written by MOSEK v(?:ersion )?\d/i;
/** Matches "1.0" and "x0_1.0". If some variables have no name, the OPF writer puts a number before the other names. */
const FUSION_CONSTANT_NAME = /^(?:x\d+_)?1\.0$/;

/** Whether the text starts with the comment of MOSEK's writer. */
export function hasWriterHeader(text: Text): boolean {
  return WRITER_COMMENT.test(text.slice(0, Math.min(text.length, HEADER_LENGTH)));
}

/** Whether a program wrote the model, so that editing its lines is not the way to change it. */
export function isGenerated(model: Model): boolean {
  const { writtenByMosek, variables, rows, conicRows } = model;
  // Fusion's constant is the first variable.
  if (writtenByMosek || isFusionConstant(model, 0)) return true;
  return variables.count + rows.count + conicRows.count > LARGEST_TYPED_MODEL;
}

/** Whether this is the variable that Fusion adds to each model to carry constants. The user cannot change it. */
export function isFusionConstant(model: Model, variable: number): boolean {
  const { lower, upper } = model.variables;
  return lower[variable] === 1 && upper[variable] === 1 && FUSION_CONSTANT_NAME.test(variableName(model, variable));
}
