/** Helpers for changing how less.js evaluates its nodes. Like compile-less.js, this runs inside Rhino. */

/**
 * Runs an evaluation with some properties of its context changed.
 * @param {any} context
 * @param {Record<string, unknown>} changes
 * @param {() => any} evaluate
 */
export function evaluateWith(context, changes, evaluate) {
  /** @type {Record<string, unknown>} */
  const before = {};
  Object.keys(changes).forEach((name) => {
    before[name] = context[name];
  });
  Object.assign(context, changes);
  try {
    return evaluate();
  } finally {
    Object.assign(context, before);
  }
}

/**
 * Puts a function in front of the `eval` of one type of node. It is given the original to call.
 * @param {any} type
 * @param {(node: any, context: any, original: () => any) => any} advice
 */
export function aroundEval(type, advice) {
  const original = type.prototype.eval;
  type.prototype.eval = function (/** @type {any} */ context) {
    return advice(this, context, () => original.call(this, context));
  };
}

/**
 * Evaluates the terms of a list such as `span @n / 2`, each with its own changes to the context.
 * @param {any} expression
 * @param {any} context
 * @param {(textBefore: string, index: number) => Record<string, unknown>} changesFor is given the CSS of the term before
 * @returns {any[]}
 */
export function evaluateTerms(expression, context, changesFor) {
  let textBefore = "";
  return expression.value.map((/** @type {any} */ term, /** @type {number} */ index) => {
    const value = evaluateWith(context, changesFor(textBefore, index), () => (term.eval ? term.eval(context) : term));
    textBefore = /^(Keyword|Quoted|Anonymous)$/.test(value.type) ? String(value.value).trim() : "";
    return value;
  });
}
