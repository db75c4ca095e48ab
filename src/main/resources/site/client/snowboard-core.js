/** The `Snowboard` object: its plugins and its global events. */

import { PluginBase, PluginLoader, Singleton } from "./snowboard-loader.js";

class Snowboard {
  PluginBase = PluginBase;
  Singleton = Singleton;
  /** @type {Map<string, PluginLoader>} */
  plugins = new Map();
  /** @type {Map<string, Function[]>} */
  listeners = new Map();
  isReady = false;

  initialise() {
    this.startSingletons();
    this.isReady = true;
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
    if (this.hasPlugin(name) && !this.getPlugin(name).replaceable) {
      throw new Error(`Snowboard has a plugin named "${name}" already.`);
    }
    this.plugins.set(name.toLowerCase(), new PluginLoader(this, type));
    for (const late of this.isReady ? this.startSingletons() : []) {
      late.listenersOf("ready")[0]?.();
    }
  }

  /** @param {string} name */
  removePlugin(name) {
    for (const instance of this.plugins.get(name.toLowerCase())?.getInstances() ?? []) {
      instance.destruct();
    }
    this.plugins.delete(name.toLowerCase());
  }

  /** @param {string} name */
  hasPlugin(name) {
    return this.plugins.has(name.toLowerCase());
  }

  /** @param {string} name */
  getPlugin(name) {
    const plugin = this.plugins.get(name.toLowerCase());
    if (!plugin) {
      throw new Error(`Snowboard has no plugin named "${name}".`);
    }
    return plugin;
  }

  getPlugins() {
    return Object.fromEntries(this.plugins);
  }

  getPluginNames() {
    return [...this.plugins.keys()];
  }

  /** @returns {PluginLoader[]} those that had waited until now */
  startSingletons() {
    const started = [];
    for (const plugin of this.plugins.values()) {
      if (plugin.isSingleton() && !plugin.started && plugin.dependenciesFulfilled()) {
        plugin.started = true;
        plugin.getInstance();
        started.push(plugin);
      }
    }
    return started;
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
   * @returns {string[]} the names of plugins
   */
  listensToEvent(event) {
    return this.getPluginNames().filter((name) => this.getPlugin(name).listenersOf(event).length > 0);
  }

  /**
   * @param {string} event
   * @returns {Function[]}
   */
  listenersOf(event) {
    const ofPlugins = [...this.plugins.values()].flatMap((plugin) => plugin.listenersOf(event));
    return [...ofPlugins, ...(this.listeners.get(event) ?? [])];
  }

  /**
   * @param {string} event
   * @param {any[]} values
   * @returns {boolean} false as soon as a listener returns false
   */
  globalEvent(event, ...values) {
    return this.listenersOf(event).every((listener) => listener(...values) !== false);
  }

  /**
   * @param {string} event
   * @param {any[]} values
   */
  globalPromiseEvent(event, ...values) {
    return Promise.all(this.listenersOf(event).map((listener) => listener(...values)));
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
  get: (target, name) =>
    typeof name === "string" && !(name in target) && target.hasPlugin(name)
      ? (/** @type {any[]} */ ...values) => target.getPlugin(name).getInstance(...values)
      : target[name],
});
