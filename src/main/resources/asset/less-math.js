/**
 * Winter's LESS works out every operator, also where the result is for the browser to work out, and less.js works out
 * none in `calc()`. With these changes, LESS works out what it can in CSS's functions and leaves the rest as written.
 */

import { aroundEval, evaluateTerms, evaluateWith } from "./less-eval.js";

const CSS_MATH = /^(calc|clamp|min|max|hypot|rem|sign|atan2|exp|log|calc-size|-(webkit|moz)-calc)$/i;
/** LESS has functions of these names too. They are CSS's when an argument is something that LESS cannot work out. */
const SHARED_MATH = /^(round|mod|abs|sqrt|pow|a?(sin|cos|tan))$/i;
const BROWSER_VALUE = /\b(var|env|calc|clamp|min|max)\(|^(up|down|nearest|to-zero)$/;
/** These functions of LESS fail unless their argument has been worked out. */
const NEEDS_NUMBER = /^(ceil|floor|percentage|unit)$/i;

/**
 * False for `2vw + 1rem`, and for anything but numbers.
 * @param {string} operator
 * @param {any} left
 * @param {any} right
 * @param {any} context
 */
function isComputable(operator, left, right, context) {
  if (left.type !== "Dimension" || right.type !== "Dimension" || context.afterOperator === "plain") {
    return false;
  }
  if (operator === "*" || !left.unit.isSingular()) {
    return true;
  }
  if (operator === "/" && right.value === 0) {
    return false;
  }
  // To a browser `24px / 16px` is 1.5, and to LESS it is 1.5px.
  if (operator === "/" && context.cssFunction === "calc") {
    return right.unit.isEmpty();
  }
  if (left.unit.isEmpty() !== right.unit.isEmpty()) {
    // In `~"100% /" 3 - 10px`, the 3 belongs to the escaped text.
    return operator === "/" || context.afterOperator !== "escaped";
  }
  return left.unify().unit.compare(right.unify().unit) === 0;
}

/**
 * Says how an operator that takes a term's first number was written. less.js reads `pi / 2 + 1` as `pi`, `/` and `2 + 1`.
 * After an escaped minus the whole term is meant, so that one does not count.
 * @param {any} previous the term before, as it was written
 * @param {string} textBefore
 * @returns {"plain" | "escaped" | null}
 */
function operatorBefore(previous, textBefore) {
  if (/^[-*/]$/.test(textBefore) && /^(Anonymous|Keyword)$/.test(previous.type)) {
    return "plain";
  }
  return /[*/]$/.test(textBefore) ? "escaped" : null;
}

/** @param {any} tree the node types of less.js */
export function leaveMathToBrowser(tree) {
  aroundEval(tree.Operation, (operation, context, original) => {
    if (!context.cssFunction) {
      return evaluateWith(context, { needsNumber: context.isMathOn(operation.op) }, original);
    }
    const operator = operation.op.replace("./", "/");
    const left = operation.operands[0].eval(context);
    const right = operation.operands[1].eval(context);
    if (isComputable(operator, left, right, context)) {
      return left.operate(context, operator, right);
    }
    // A negation has become `-1 * x`, which needs parentheses as a divisor.
    const needsParentheses = operator === "/" && right.type === "Operation";
    return new tree.Operation(operator, [left, needsParentheses ? new tree.Paren(right) : right], true);
  });

  aroundEval(tree.Expression, (expression, context, original) => {
    if (!context.cssFunction) {
      return original();
    }
    if (expression.parens) {
      const value = evaluateWith(context, { afterOperator: null }, original);
      return value.type === "Dimension" || value.type === "Paren" ? value : new tree.Paren(value);
    }
    if (expression.value.length < 2) {
      return original();
    }
    const terms = evaluateTerms(expression, context, (textBefore, index) => ({
      afterOperator: operatorBefore(expression.value[index - 1], textBefore),
    }));
    return new tree.Expression(terms, expression.noSpacing);
  });

  aroundEval(tree.Call, (call, context, original) => {
    const name = call.name.toLowerCase();
    if (SHARED_MATH.test(name) && !context.needsNumber) {
      const values = evaluateWith(context, { cssFunction: name }, () =>
        call.args.map((/** @type {any} */ argument) => argument.eval(context)),
      );
      if (values.some((/** @type {any} */ value) => BROWSER_VALUE.test(value.toCSS(context)))) {
        return new tree.Call(call.name, values, call.getIndex(), call.fileInfo());
      }
    }
    // This turns off less.js's own treatment of `calc()`.
    call.calc = false;
    const isForBrowser = CSS_MATH.test(name) && !(context.needsNumber && /^(min|max)$/.test(name));
    const changes = {
      cssFunction: isForBrowser ? name : null,
      needsNumber: !isForBrowser && (context.needsNumber || NEEDS_NUMBER.test(name)),
      afterOperator: null,
    };
    return evaluateWith(context, changes, original);
  });

  // A variable has one value, wherever it is used.
  aroundEval(tree.Variable, (_variable, context, original) =>
    context.cssFunction ? evaluateWith(context, { cssFunction: null }, original) : original(),
  );
}
