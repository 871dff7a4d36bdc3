/** Tells a model that a program wrote from one that a person typed. */
import type { Text } from "../../text/text";
import { variableName } from "../reporting/spans";
import type { Model } from "./model";

/** MOSEK's comment stands first in OPF, and right after the task's name in PTF. */
const HEADER_LENGTH = 1_000;
/** Nobody types more variables and constraints than this. */
const LARGEST_TYPED_MODEL = 500;

/** Whether the text starts with the comment of MOSEK's writer. */
export function hasWriterHeader(text: Text): boolean {
  return /Written by MOSEK v(?:ersion )?\d/i.test(text.slice(0, Math.min(text.length, HEADER_LENGTH)));
}

/** Whether a program wrote the model, so that its lines are not the place to change it. */
export function isGenerated(model: Model): boolean {
  const { writtenByMosek, variables, rows, conicRows } = model;
  // Fusion's constant is the first variable.
  if (writtenByMosek || isFusionConstant(model, 0)) return true;
  return variables.count + rows.count + conicRows.count > LARGEST_TYPED_MODEL;
}

/** Whether this is the variable that Fusion adds to each model to carry constants. The user cannot change it. */
export function isFusionConstant(model: Model, variable: number): boolean {
  const { lower, upper } = model.variables;
  // If some variables have no name, the OPF writer puts a number before those of the others.
  return lower[variable] === 1 && upper[variable] === 1 && /^(?:x\d+_)?1\.0$/.test(variableName(model, variable));
}
