/** How a parameter is written in MOSEK's Python API, and where its manual describes it. */
import { factAt, FACTS } from "./facts";
import type { Constant, Parameter } from "./types";

const API = {
  integer: { family: "iparam", setter: "putintparam" },
  double: { family: "dparam", setter: "putdouparam" },
  string: { family: "sparam", setter: "putstrparam" },
} as const;

/** Gives the name without its prefix: "MIO_MAX_TIME". */
export function shortName(parameter: Parameter): string {
  return parameter.name.slice("MSK_IPAR_".length);
}

/** Gives the name in the Python API: "dparam.mio_max_time". */
export function apiName(parameter: Parameter): string {
  return `${API[parameter.type].family}.${shortName(parameter).toLowerCase()}`;
}

/** Gives a constant's name in the Python API: "optimizertype.dual_simplex". */
export function apiConstantName(constant: Constant, { enumeration }: Parameter): string {
  const { prefix } = constant.family === enumeration?.name ? enumeration : FACTS.families[constant.family];
  return `${constant.family}.${constant.name.slice(prefix.length).toLowerCase()}`;
}

/** Writes the Python call that sets the default: "task.putdouparam(dparam.mio_max_time, -1.0)". */
export function apiExample(parameter: Parameter): string {
  return `task.${API[parameter.type].setter}(${apiName(parameter)}, ${defaultInPython(parameter)})`;
}

export function manualLink(parameter: Parameter): string {
  return `https://docs.mosek.com/${parameter.release.id}/cmdtools/parameters.html#mosek.${apiName(parameter)}`;
}

function defaultInPython(parameter: Parameter): string {
  const value = parameter.default;
  if (typeof value === "string") return JSON.stringify(value);
  const constant = parameter.enumeration?.constants.find((candidate) => candidate.value === value);
  if (constant) return apiConstantName(constant, parameter);
  if (parameter.type === "integer") return String(value);
  if (!Number.isFinite(value)) return value > 0 ? 'float("inf")' : 'float("-inf")';
  const size = Math.abs(value);
  if (size >= 1e6 || (size > 0 && size < 1e-3)) return value.toExponential().replace("e+", "e");
  return Number.isInteger(value) ? value.toFixed(1) : String(value);
}

const FIRST_WITH_WHEEL = FACTS.releases.findIndex(({ source }) => source === "wheel");

/**
 * Whether Fusion's `setSolverParam` knows the parameter.
 * A release that has no wheel is taken to be like the first one that has.
 */
export function isInFusion({ name, release }: Parameter): boolean {
  return !factAt(FACTS.notInFusion[name], Math.max(release.order, FIRST_WITH_WHEEL));
}
