/**
 * Winter's LESS divides at every slash, also where CSS uses one as a separator. With these changes, a slash stays in
 * the properties and functions that have such a separator, unless its two sides show that a division is meant.
 */

import { aroundEval, evaluateTerms, evaluateWith } from "./less-eval.js";

/**
 * @typedef {object} Slash
 * @property {any} left
 * @property {any} right
 * @property {boolean} afterSpan whether the word `span` comes before it
 * @property {boolean} inLastTerm
 * @property {boolean} literal whether both sides are written as plain numbers
 */
/** @typedef {(slash: Slash) => boolean} SlashRule true if the slash is a separator */

const COLOR_FUNCTION = /^(rgba?|hsla?|hwb|(ok)?(lab|lch)|color)$/i;

/** @param {any} value */
function isNumber(value) {
  return value.type === "Dimension" && value.unit.isEmpty();
}

/**
 * A grid's lines and spans are whole numbers, so only such a quotient can be meant.
 * @param {Slash} slash
 */
function dividesEvenly(slash) {
  const isPositive = (/** @type {any} */ side) => isNumber(side) && side.value > 0;
  return isPositive(slash.left) && isPositive(slash.right) && slash.left.value % slash.right.value === 0;
}

/** @type {SlashRule} */
function separatesGridArea(slash) {
  return !(slash.afterSpan && dividesEvenly(slash));
}

/** @type {SlashRule} */
function separatesGridLines(slash) {
  if (slash.afterSpan) {
    return !dividesEvenly(slash);
  }
  return slash.literal || !dividesEvenly(slash) || slash.left.value === slash.right.value;
}

/** @type {SlashRule} */
function separatesLengths(slash) {
  return [slash.left, slash.right].every((side) => side.type !== "Color" && !(isNumber(side) && side.value !== 0));
}

/** @type {SlashRule} */
function separatesRatio(slash) {
  return [slash.left, slash.right].every((side) => side.type !== "Dimension" || isNumber(side));
}

/** @type {SlashRule} */
function separatesOpacity(slash) {
  return slash.inLastTerm;
}

/** The rules by the name of a property or media feature. Of the pixel ratios, only Opera's is written with a slash. */
const SLASH_RULES = [
  { names: /^grid-(row|column)$/i, rule: separatesGridLines },
  { names: /^grid-area$/i, rule: separatesGridArea },
  { names: /^(grid|grid-template|background|(-\w+-)?(mask|border-radius))$/i, rule: separatesLengths },
  { names: /^((min-|max-)?(device-)?aspect-ratio|-o-(min-|max-)?device-pixel-ratio)$/i, rule: separatesRatio },
];

/**
 * Runs an evaluation under a rule, or with every slash a division if there is none.
 * @param {any} context
 * @param {SlashRule | undefined} rule
 * @param {() => any} evaluate
 */
function withSlashRule(context, rule, evaluate) {
  if (!rule && !context.slashRule) {
    return evaluate();
  }
  return evaluateWith(context, { slashRule: rule, afterSpan: false, inLastTerm: true }, evaluate);
}

/** @param {string} name */
function slashRuleOf(name) {
  return SLASH_RULES.find((entry) => entry.names.test(name))?.rule;
}

/** @param {any} tree the node types of less.js */
export function keepSeparatingSlashes(tree) {
  aroundEval(tree.Declaration, (declaration, context, original) => {
    const name = typeof declaration.name === "string" ? declaration.name : declaration.name[0].value;
    return withSlashRule(context, slashRuleOf(name), original);
  });

  // This is a media feature in the form `(aspect-ratio > 16/9)`.
  aroundEval(tree.QueryInParens, (query, context, original) => {
    const feature = [query.lvalue, query.mvalue].find((side) => side.type === "Keyword");
    return withSlashRule(context, feature && slashRuleOf(feature.value), original);
  });

  aroundEval(tree.Call, (call, context, original) => {
    const hasOpacity = COLOR_FUNCTION.test(call.name) && call.args.length === 1;
    return withSlashRule(context, hasOpacity ? separatesOpacity : undefined, original);
  });

  // A variable has one value, wherever it is used.
  aroundEval(tree.Variable, (_variable, context, original) => withSlashRule(context, undefined, original));

  aroundEval(tree.Expression, (expression, context, original) => {
    if (expression.parens) {
      return withSlashRule(context, undefined, original);
    }
    if (!context.slashRule || expression.value.length < 2) {
      return original();
    }
    const terms = evaluateTerms(expression, context, (textBefore, index) => ({
      afterSpan: /\bspan$/i.test(textBefore),
      inLastTerm: index === expression.value.length - 1,
    }));
    // An author who escapes one slash expects the others to divide.
    if (terms.some((term) => term.type === "Quoted" && term.value.includes("/"))) {
      return withSlashRule(context, undefined, original);
    }
    return new tree.Expression(terms, expression.noSpacing);
  });

  aroundEval(tree.Operation, (operation, context, original) => {
    const rule = context.slashRule;
    if (!rule || operation.op !== "/") {
      return withSlashRule(context, undefined, original);
    }
    // A grid's value can have several separators, and less.js reads `1 / 2 / 3` as `(1 / 2) / 3`.
    const isChain = rule === separatesGridArea || rule === separatesGridLines;
    const sides = operation.operands.map((/** @type {any} */ side) =>
      isChain && side.type === "Operation"
        ? side.eval(context)
        : withSlashRule(context, undefined, () => side.eval(context)),
    );
    const evaluated = new tree.Operation("/", sides, operation.isSpaced);
    const isSeparator = rule({
      left: sides[0],
      right: sides[1],
      afterSpan: context.afterSpan,
      inLastTerm: context.inLastTerm,
      literal: operation.operands.every(isNumber),
    });
    return isSeparator ? evaluated : withSlashRule(context, undefined, () => evaluated.eval(context));
  });
}
