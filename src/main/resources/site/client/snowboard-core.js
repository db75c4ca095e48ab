/** The `Snowboard` object: its plugins and its global events. */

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

  destruct() {
    this.detach();
  }

  /** Stops it listening. Set by Snowboard. */
  detach = () => {};
}

export class Singleton extends PluginBase {}

class Snowboard {
  PluginBase = PluginBase;
  Singleton = Singleton;
  /** @type {Map<string, {type: any, instances: Set<any>}>} */
  plugins = new Map();
  /** @type {Map<string, Function[]>} */
  listeners = new Map();
  isReady = false;

  initialise() {
    this.isReady = true;
    for (const name of this.getPluginNames()) {
      this.startIfSingleton(name);
    }
    this.globalEvent("ready");
  }

  /** @param {Function} callback */
  ready(callback) {
    this.isReady ? callback() : this.on("ready", callback);
  }

  /**
   * @param {string} name
   * @param {any} type a class that extends PluginBase, or a plain function
   */
  addPlugin(name, type) {
    if (this.hasPlugin(name)) {
      throw new Error(`Snowboard has a plugin named "${name}" already.`);
    }
    this.plugins.set(name.toLowerCase(), { type, instances: new Set() });
    if (this.isReady) {
      this.startIfSingleton(name);
    }
  }

  /** @param {string} name */
  removePlugin(name) {
    for (const instance of this.plugins.get(name.toLowerCase())?.instances ?? []) {
      instance.destruct();
    }
    this.plugins.delete(name.toLowerCase());
  }

  /** @param {string} name */
  hasPlugin(name) {
    return this.plugins.has(name.toLowerCase());
  }

  getPluginNames() {
    return [...this.plugins.keys()];
  }

  /** @param {string} name */
  startIfSingleton(name) {
    if (this.plugins.get(name.toLowerCase())?.type.prototype instanceof Singleton) {
      this.usePlugin(name);
    }
  }

  /**
   * What `Snowboard.name(...values)` does.
   * @param {string} name
   * @param {any[]} values
   */
  usePlugin(name, ...values) {
    const { type, instances } = /** @type {{type: any, instances: Set<any>}} */ (this.plugins.get(name.toLowerCase()));
    if (!(type.prototype instanceof PluginBase)) {
      return type(...values);
    }
    if (type.prototype instanceof Singleton && instances.size > 0) {
      return [...instances][0];
    }
    const instance = new type(this, ...values);
    instance.detach = () => instances.delete(instance);
    instances.add(instance);
    instance.construct(...values);
    return instance;
  }

  /**
   * @param {string} event
   * @param {Function} callback
   */
  on(event, callback) {
    this.listeners.set(event, [...(this.listeners.get(event) ?? []), callback]);
  }

  /**
   * @param {string} event
   * @param {Function} callback
   */
  off(event, callback) {
    this.listeners.set(event, this.listeners.get(event)?.filter((other) => other !== callback) ?? []);
  }

  /**
   * @param {string} event
   * @returns {Function[]}
   */
  listensToEvent(event) {
    const ofPlugins = [...this.plugins.values()].flatMap(({ instances }) =>
      [...instances].flatMap((instance) => {
        const method = instance.listens()[event];
        return method ? [(typeof method === "function" ? method : instance[method]).bind(instance)] : [];
      }),
    );
    return [...ofPlugins, ...(this.listeners.get(event) ?? [])];
  }

  /**
   * @param {string} event
   * @param {any[]} values
   * @returns {boolean} false as soon as a listener returns false
   */
  globalEvent(event, ...values) {
    return this.listensToEvent(event).every((listener) => listener(...values) !== false);
  }

  /**
   * @param {string} event
   * @param {any[]} values
   */
  globalPromiseEvent(event, ...values) {
    return Promise.all(this.listensToEvent(event).map((listener) => listener(...values)));
  }

  log = console.info;
  debug = console.debug;
  error = console.error;
}

/**
 * Each plugin is a method of it too, in any letter case.
 * @type {Snowboard & Record<string, any>}
 */
export const snowboard = new Proxy(/** @type {any} */ (new Snowboard()), {
  get: (target, name, proxy) =>
    typeof name === "string" && !(name in target) && target.hasPlugin(name)
      ? (/** @type {any[]} */ ...values) => proxy.usePlugin(name, ...values)
      : target[name],
});
