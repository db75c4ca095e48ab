/** Reads the object notation of data attributes, where braces and most quotes can be left out. */

const LOOSE_TOKEN = /\s*(?:(["'])((?:(?!\1)[^\\]|\\[\s\S])*)\1|([{}[\],:])|([^,{}[\]]+))/y;

/**
 * @param {string | undefined} text such as `id: 5, 'list/row': '#rows'`
 * @returns {Record<string, any>}
 */
export function parseObject(text = "") {
  return parseLoose(text.trim().startsWith("{") ? text : `{${text}}`);
}

/**
 * @param {string} text
 * @returns {any}
 */
export function parseLoose(text) {
  let at = 0;

  const peek = () => text.slice(at).trimStart()[0];
  const next = () => {
    LOOSE_TOKEN.lastIndex = at;
    const token = LOOSE_TOKEN.exec(text);
    if (!token) {
      throw new SyntaxError(`This cannot be read as data: ${text}`);
    }
    at = LOOSE_TOKEN.lastIndex;
    return token;
  };

  /**
   * @template T
   * @param {string} close
   * @param {() => T} item
   */
  function items(close, item) {
    const all = [];
    while (peek() !== close) {
      if (peek() === ",") {
        next();
      } else {
        all.push(item());
      }
    }
    next();
    return all;
  }

  /** @returns {[string, any]} */
  function entry() {
    const bare = /^\s*([^"'\s](?:[^:]|::)*):/.exec(text.slice(at));
    if (bare) {
      at += bare[0].length;
      return [bare[1].trim(), value()];
    }
    const key = value();
    next();
    return [key, value()];
  }

  /** @returns {any} */
  function value() {
    const [, quote, quoted, mark, bare] = next();
    if (quote) {
      return quoted.replace(/\\(u[\da-f]{4}|[\s\S])/gi, (_, code) => unescaped(code));
    }
    if (mark === "{" || mark === "[") {
      return mark === "{" ? Object.fromEntries(items("}", entry)) : items("]", value);
    }
    if (mark) {
      throw new SyntaxError(`Unexpected ${mark} in: ${text}`);
    }
    return /^(?:true|false|null|-?(?:0|[1-9]\d{0,14})(?:\.\d+)?)$/.test(bare.trim()) ? JSON.parse(bare) : bare.trim();
  }

  return value();
}

/** @param {string} code what follows a backslash */
function unescaped(code) {
  return /^(?:[bfnrt]|u....)$/.test(code) ? JSON.parse(`"\\${code}"`) : code;
}
