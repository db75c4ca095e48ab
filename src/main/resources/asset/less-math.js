/**
 * Winter's LESS works out every operator, also where the result is for the browser to work out. These changes to
 * less.js leave that arithmetic as it is written. Like compile-less.js, this runs inside Rhino.
 */

const CSS_MATH = /^(clamp|min|max|hypot|rem|sign|atan2|exp|log|calc-size|-(webkit|moz)-calc)$/i;
/** LESS has functions of these names too. They are CSS's when an argument is something that LESS cannot work out. */
const SHARED_MATH = /^(round|mod|abs|sqrt|pow|a?(sin|cos|tan))$/i;
const BROWSER_VALUE = /\b(var|env|calc|clamp|min|max)\(|^(up|down|nearest|to-zero)$/;
const COLOR = /^(rgba?|hsla?|hwb|(ok)?(lab|lch)|color)$/i;
const GRID = /^grid(-area|-row|-column|-template)?$/i;
/** The number that less.js has for its mode `parens-division`. */
const DIVIDE_ONLY_IN_PARENTHESES = 1;

/**
 * Runs an evaluation with some properties of its context changed.
 * @param {any} context
 * @param {Record<string, unknown>} changes
 * @param {() => any} evaluate
 */
function evaluateWith(context, changes, evaluate) {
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
function aroundEval(type, advice) {
  const original = type.prototype.eval;
  type.prototype.eval = function (/** @type {any} */ context) {
    return advice(this, context, () => original.call(this, context));
  };
}

/**
 * False for `2vw + 1rem`, and for anything but numbers.
 * @param {string} operator
 * @param {any} left
 * @param {any} right
 */
function isComputable(operator, left, right) {
  if (left.type !== "Dimension" || right.type !== "Dimension") {
    return false;
  }
  return (
    operator === "*" ||
    left.unit.isEmpty() ||
    right.unit.isEmpty() ||
    left.unify().unit.compare(right.unify().unit) === 0
  );
}

/** @param {any} tree the node types of less.js */
export function leaveMathToBrowser(tree) {
  aroundEval(tree.Operation, (operation, context, original) => {
    if (!context.inCssMath) {
      return original();
    }
    const operands = operation.operands.map((/** @type {any} */ operand) => operand.eval(context));
    if (isComputable(operation.op, operands[0], operands[1])) {
      return operands[0].operate(context, operation.op.replace("./", "/"), operands[1]);
    }
    const grouped = operands.map((/** @type {any} */ operand, /** @type {number} */ index) => {
      const keepsItsOrder = (index === 0 && /[+-]/.test(operation.op)) || operand.type !== "Operation";
      return keepsItsOrder ? operand : new tree.Paren(operand);
    });
    return new tree.Operation(operation.op, grouped, true);
  });

  aroundEval(tree.Call, (call, context, original) => {
    if (SHARED_MATH.test(call.name)) {
      const values = evaluateWith(context, { inCssMath: true }, () =>
        call.args.map((/** @type {any} */ argument) => argument.eval(context)),
      );
      if (values.some((/** @type {any} */ value) => BROWSER_VALUE.test(value.toCSS(context)))) {
        return new tree.Call(call.name, values, call.getIndex(), call.fileInfo());
      }
    }
    // In `rgb(0 0 0 / 50%)` the slash comes before the opacity.
    const math = COLOR.test(call.name) && call.args.length === 1 ? DIVIDE_ONLY_IN_PARENTHESES : context.math;
    return evaluateWith(context, { inCssMath: CSS_MATH.test(call.name), math: math }, original);
  });

  // A variable has one value, wherever it is used.
  aroundEval(tree.Variable, (_variable, context, original) =>
    context.inCssMath ? evaluateWith(context, { inCssMath: false }, original) : original(),
  );

  aroundEval(tree.Declaration, (declaration, context, original) => {
    const name = typeof declaration.name === "string" ? declaration.name : declaration.name[0].value;
    return GRID.test(name) ? evaluateWith(context, { math: DIVIDE_ONLY_IN_PARENTHESES }, original) : original();
  });
}
