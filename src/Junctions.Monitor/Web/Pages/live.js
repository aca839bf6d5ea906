// The live page, which follows the events of LiveFeed.

class LivePage {
  static #RETRY_MILLISECONDS = 2000;

  #feed;
  #handled = Promise.resolve();
  #lastHeard;
  #hosts = [];
  #memberLayer = { name: "Member", classes: [], value: (_, tile) => this.#hosts[this.network.elementOf[tile]] ?? NaN };
  #actors = new ActorTable(element => this.map?.goTo(this.network.placeOf(element)));

  connect() {
    const feed = this.#feed = new EventSource("feed");

    // Unpacking takes time, and the events must keep their order.
    const inTurn = handle => { this.#handled = this.#handled.then(handle).catch(reportError); };
    for (const name of ["setting", "frame", "readings", "hosts", "status"]) {
      feed.addEventListener(name, event => inTurn(async () => this[name](await unpack(event.data))));
    }

    // A browser gives up by itself after some kinds of error, so the retrying is done here.
    feed.onerror = () => {
      feed.close();
      inTurn(() => this.#feed && this.#retry());
    };
  }

  setting({ run, network, gauges }) {
    if (this.run) {
      if (this.run !== run) location.reload();
      return;
    }

    Object.assign(this, { run, network: new Network(network), history: new Readings(gauges) });
    this.gauges = new GaugePanel([{ name: "Simulated", colour: seriesColour(0), style: "line", readings: this.history }]);
    this.map = new NetworkMap(this.network, { ...waterLayers(this.network), member: this.#memberLayer }, gauges.list, new Profile(this.network));
  }

  frame(frame) {
    byId("clock").value = `t = ${duration(frame.time)}`;
    this.map.show(frame);
  }

  readings(readings) {
    this.history.add(readings);

    // The time axis doubles now and then, rather than creeping.
    const { end } = this.history.gauges;
    this.gauges.end = end / 2 ** clamp(Math.floor(Math.log2(end / readings.time)), 0, 5);
    this.gauges.draw();
    this.gauges.mark(readings.time);
  }

  hosts({ members, hosts }) {
    this.#hosts = hosts.map(host => host < 0 ? NaN : host);
    this.#memberLayer.classes = members;
    this.map.paint();
    this.#actors.refresh();
  }

  status(status) {
    const goTo = place => this.map.goTo(place);
    const { failure, limiters: [limiter] } = status;
    this.#lastHeard = new Date();
    showProgress(status);
    showHealth(status, goTo);
    showLimiters(status.limiters, goTo);
    showEvents(status);
    showMembers(status.members);
    this.map.alert(failure ? [{ ...failure, name: "Failed here", tone: "bad" }] : limiter ? [{ ...limiter, name: "Sets the step", tone: "warn" }] : []);
    document.body.removeAttribute("aria-busy");
    if (ENDINGS.includes(status.status)) {
      this.#feed.close();
      this.#feed = null;
      this.#actors.end();
    }
  }

  #retry() {
    const since = this.#lastHeard ? ` since ${this.#lastHeard.toLocaleTimeString()}` : "";
    showState("disconnected", `Nothing has been heard from the run${since}. It may have been killed, or the network may be down. Trying again.`);
    setTimeout(() => this.connect(), LivePage.#RETRY_MILLISECONDS);
  }
}

new LivePage().connect();
