/** Seeded linear models around a point that is feasible by construction, with faults to plant in them. */
import { pick } from "../random-typos";

/** Numbers are made as whole hundredths, so a tight row is exactly tight in decimal, and only nearly so in binary. */
export function randomModel(random) {
  const whole = (from, to) => from + Math.floor(random() * (to - from + 1));
  const gap = () => pick([0, 0, whole(1, 30), whole(1, 30), Infinity], random);
  const variables = Array.from({ length: whole(2, 6) }, () => {
    const isInteger = random() < 0.25;
    const tenths = whole(-9, 9) * (isInteger ? 10 : 3);
    // HiGHS can search for ever among integers without bounds.
    const [below, above] = [gap(), gap()].map((size) => (isInteger ? Math.min(size, 30) : size));
    return { isInteger, tenths, lower: (tenths - below) / 10, upper: (tenths + above) / 10, cost: 0 };
  });
  const rowThrough = (tenths) => {
    const activity = tenths.reduce((sum, coefficient, index) => sum + coefficient * variables[index].tenths, 0);
    return { tenths, lower: activity - 10 * gap(), upper: activity + 10 * gap() };
  };
  const rows = [];
  for (let count = whole(1, 6); count > 0; count--) {
    const factor = pick([-3, -1, 1, 7], random);
    const tenths =
      rows.length > 0 && random() < 0.3
        ? pick(rows, random).tenths.map((coefficient) => factor * coefficient)
        : variables.map(() => (random() < 0.6 ? whole(-30, 30) : 0));
    rows.push(rowThrough(tenths));
  }
  for (const variable of variables) {
    const cost = whole(-5, 5);
    if (Number.isFinite(cost > 0 ? variable.lower : variable.upper)) variable.cost = cost;
  }
  return { variables, rows, whole };
}

const newVariable = (model, fields) =>
  model.variables.push({ isInteger: false, lower: -Infinity, upper: Infinity, cost: 0, ...fields }) - 1;
const rowOn = (model, entries, lower, upper) =>
  model.rows.push({ tenths: model.variables.map((_, index) => entries[index] ?? 0), lower, upper });

/** By the code that must find it. */
export const FAULTS = {
  "crossed-bounds": (model) => Object.assign(model.variables[0], { lower: 2, upper: 2 - model.whole(1, 50) / 100 }),
  "no-whole-number": (model) =>
    Object.assign(model.variables[0], {
      isInteger: true,
      lower: model.whole(11, 49) / 100 - 3,
      upper: model.whole(50, 99) / 100 - 3,
    }),
  "infeasible-constraint"(model) {
    const [up, down] = [model.whole(1, 30), model.whole(1, 30)];
    const entries = { [newVariable(model, { upper: 0.7 })]: up, [newVariable(model, { lower: -0.3 })]: -down };
    rowOn(model, entries, 7 * up + 3 * down + model.whole(1, 9), Infinity);
  },
  "conflicting-constraints"(model) {
    const [first, second, bound] = [model.whole(1, 30), model.whole(-30, -1), model.whole(-99, 99)];
    rowOn(model, [first, second], -Infinity, bound);
    rowOn(model, [-3 * first, -3 * second], -Infinity, -3 * bound - model.whole(1, 9));
  },
  "infeasible-chain"(model) {
    const gaps = Array.from({ length: model.whole(2, 6) }, () => model.whole(1, 30));
    const total = gaps.reduce((sum, gap) => sum + gap);
    let previous = newVariable(model, { upper: (total - 1) / 10 });
    gaps.forEach((gap, at) => {
      const next = newVariable(model, at === gaps.length - 1 ? { lower: 0 } : {});
      const factor = model.whole(1, 30);
      rowOn(model, { [previous]: factor, [next]: -factor }, factor * gap, Infinity);
      previous = next;
    });
  },
  "empty-constraint": (model) => rowOn(model, [], model.whole(1, 99), Infinity),
  "unbounded-variable": (model) =>
    rowOn(model, { 0: 10, [newVariable(model, { cost: model.whole(1, 5), upper: 4 })]: 10 }, -Infinity, 100),
};

/** With repeated terms, constants, shuffled terms and 1e30 for no bound. */
export function asOpf({ variables, rows }, random) {
  const signed = (value, name = "") => `${value < 0 ? "-" : "+"} ${Math.abs(value)} ${name}`;
  const between = (lower, body, upper) =>
    `${lower > -Infinity ? `${lower} <= ` : ""}${body}${upper < Infinity ? ` <= ${upper}` : ""}`;
  const statements = rows.map(({ tenths, lower, upper }, row) => {
    const constant = pick([0, 0, 10, -70], random);
    const terms = tenths.flatMap((coefficient, index) =>
      (random() < 0.1 ? [coefficient - 3, 3] : [coefficient].filter((part) => part !== 0)).map((part) =>
        signed(part / 10, `x${index}`),
      ),
    );
    if (random() < 0.5) terms.reverse();
    return `[con c${row}] ${between((lower + constant) / 100, [...terms, signed(constant / 100)].join(" "), (upper + constant) / 100)} [/con]`;
  });
  return [
    `[variables] ${variables.map((_, index) => `x${index}`).join(" ")} [/variables]`,
    `[objective min] ${variables.map(({ cost }, index) => signed(cost, `x${index}`)).join(" ")} [/objective]`,
    "[constraints]",
    ...statements,
    "[/constraints]",
    "[bounds]",
    ...variables.map(
      ({ lower, upper }, index) => `[b] ${between(Math.max(lower, -1e30), `x${index}`, Math.min(upper, 1e30))} [/b]`,
    ),
    "[/bounds]",
    `[integer] ${variables.flatMap(({ isInteger }, index) => (isInteger ? `x${index}` : [])).join(" ")} [/integer]`,
    "",
  ].join("\n");
}

/** With each side of a row as a constraint in a linear domain. */
export function asPtf({ variables, rows }) {
  const signed = (value, name = "") => `${value < 0 ? "-" : "+"} ${Math.abs(value)} ${name}`;
  const sum = (values) => values.flatMap((value, index) => (value ? signed(value, `x${index}`) : [])).join(" ");
  const constraints = rows.flatMap(({ tenths, lower, upper }, row) => {
    const sides =
      lower === upper
        ? [["ZERO", lower]]
        : [
            ["POSITIVE", lower],
            ["NEGATIVE", upper],
          ];
    return sides
      .filter(([, bound]) => Number.isFinite(bound))
      .map(
        ([domain, bound]) =>
          `  ${domain}${row} [${domain}(1)] ${sum(tenths.map((value) => value / 10))} ${signed(-bound / 100)}`,
      );
  });
  return [
    "Task",
    "Objective",
    `  Minimize ${sum(variables.map(({ cost }) => cost))}`,
    "Constraints",
    ...constraints,
    "Variables",
    ...variables.map(({ lower, upper }, index) =>
      `  x${index} [${lower};${upper}]`.replace("-Infinity", "-inf").replace("Infinity", "+inf"),
    ),
    "Integers",
    ...variables.flatMap(({ isInteger }, index) => (isInteger ? `  x${index}` : [])),
    "",
  ].join("\n");
}

/** The LP format of HiGHS, written from the same data and not from our reading. */
export function asLp({ variables, rows }, costs = variables.map(({ cost }) => cost)) {
  const sum = (values) =>
    variables.map((_, index) => `${values[index] < 0 ? "-" : "+"} ${Math.abs(values[index] ?? 0)} x${index}`).join(" ");
  const sides = ({ tenths, lower, upper }) =>
    [
      [">=", lower],
      ["<=", upper],
    ].flatMap(([relation, bound]) => (Number.isFinite(bound) ? `${sum(tenths)} ${relation} ${bound / 10}` : []));
  return [
    "Minimize",
    sum(costs),
    "Subject To",
    ...rows.flatMap(sides),
    "Bounds",
    ...variables.map(({ lower, upper }, index) => `${lower} <= x${index} <= ${upper}`.replaceAll("Infinity", "inf")),
    "General",
    ...variables.flatMap(({ isInteger }, index) => (isInteger ? `x${index}` : [])),
    "End",
  ].join("\n");
}
