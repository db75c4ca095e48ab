/** What a Snowboard plugin extends, and what makes and keeps its instances. */

/** Plugins of Winter's whose work this client does by itself. A theme's plugin may still depend on them. */
const BUILT_IN = /^(attachLoading|attributeRequest|flashListener|formValidation|stripeLoader|stylesheetLoader)$/i;

export class PluginBase {
  /** @param {any} snowboard */
  constructor(snowboard) {
    this.snowboard = snowboard;
  }

  /** @param {any[]} _values */
  construct(..._values) {}

  /** @returns {Record<string, string | Function>} the method for each global event */
  listens() {
    return {};
  }

  /** @returns {string[]} the plugins that a singleton waits for */
  dependencies() {
    return [];
  }

  destruct() {
    this.detach();
  }

  /** Stops it listening. Set by its loader. */
  detach = () => {};
}

export class Singleton extends PluginBase {}

export class PluginLoader {
  /** @type {Set<any>} */
  #instances = new Set();
  /** One of ours that a theme may bring its own of. */
  replaceable = false;
  /** Whether Snowboard has started it as a singleton. */
  started = false;

  /**
   * @param {any} snowboard
   * @param {any} type a class that extends PluginBase, or a plain function
   */
  constructor(snowboard, type) {
    this.snowboard = snowboard;
    this.type = type;
  }

  /**
   * What `Snowboard.name(...values)` does.
   * @param {any[]} values
   */
  getInstance(...values) {
    if (!(this.type.prototype instanceof PluginBase)) {
      return this.type.call(undefined, ...values);
    }
    if (this.isSingleton() && this.#instances.size > 0) {
      return this.getInstances()[0];
    }
    const instance = new this.type(this.snowboard, ...values);
    instance.detach = () => this.#instances.delete(instance);
    this.#instances.add(instance);
    instance.construct(...values);
    return instance;
  }

  getInstances() {
    return [...this.#instances];
  }

  isSingleton() {
    return this.type.prototype instanceof Singleton;
  }

  /** @param {string} name */
  hasMethod(name) {
    return typeof this.type.prototype?.[name] === "function";
  }

  /** @returns {string[]} */
  getDependencies() {
    return this.type.prototype?.dependencies?.() ?? [];
  }

  dependenciesFulfilled() {
    return this.getDependencies().every((name) => BUILT_IN.test(name) || this.snowboard.hasPlugin(name));
  }

  /**
   * @param {string} event
   * @returns {Function[]}
   */
  listenersOf(event) {
    return this.getInstances().flatMap((instance) => {
      const method = instance.listens()[event];
      return method ? [(typeof method === "function" ? method : instance[method]).bind(instance)] : [];
    });
  }
}
