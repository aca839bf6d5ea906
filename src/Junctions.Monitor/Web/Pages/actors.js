/** The table of actors. The server sorts and searches, and is asked for one page of rows, only while the table is in view. */
class ActorTable {
  static #PAGE = 15;
  static #REFRESH_MILLISECONDS = 2000;
  static #COLUMNS = {
    name: ["Name"], kind: ["Kind"], member: ["Member"], cells: ["Cells", count],
    seconds_per_step: ["Cost per step", duration], messages: ["Messages", count], step: ["Step", count],
  };

  #pager = new Pager(byId("actor-pager"), ActorTable.#PAGE, () => this.refresh());
  #rows = html("tbody");
  #heads;
  #sort = "seconds_per_step";
  #descending = true;
  #visible = false;
  #request;
  #timer;
  #ended = false;

  constructor(locate) {
    this.locate = locate;
    this.#heads = Object.entries(ActorTable.#COLUMNS).map(([key, [name, format]]) => html("th", { class: !format && "text", "data-key": key },
      html("button", { class: "link", click: () => this.#sortBy(key, Boolean(format)) }, name)));
    put(byId("actor-table"), html("thead", {}, html("tr", {}, this.#heads)), this.#rows);
    byId("actor-search").oninput = () => this.#restart();
    new IntersectionObserver(entries => {
      this.#visible = entries.at(-1).isIntersecting;
      if (this.#visible) this.refresh();
    }).observe(byId("actors"));
    this.#timer = setInterval(() => this.#visible && !document.hidden && !this.#request && this.refresh(), ActorTable.#REFRESH_MILLISECONDS);
  }

  end() {
    this.#ended = true;
    clearInterval(this.#timer);
    this.#request?.abort();
    byId("actors").querySelectorAll("input, th button, .pager button").forEach(control => { control.disabled = true; });
    byId("actor-note").textContent = "The run has ended. These rows are the last that were fetched.";
  }

  async refresh() {
    if (this.#ended) return;
    this.#request?.abort();
    const request = this.#request = new AbortController();
    const query = new URLSearchParams({
      search: byId("actor-search").value, sort: this.#sort, order: this.#descending ? "desc" : "asc", offset: this.#pager.first, limit: ActorTable.#PAGE,
    });

    // The feed is what tells of a lost connection.
    const page = await fetch(`api/actors?${query}`, { signal: request.signal }).then(response => response.json()).catch(() => null);
    if (this.#request === request) this.#request = null;
    if (page && !request.signal.aborted) this.#show(page);
  }

  #show({ actors, matching, total }) {
    this.#pager.show(matching);
    this.#heads.forEach(head => { head.ariaSort = head.dataset.key !== this.#sort ? null : this.#descending ? "descending" : "ascending"; });
    byId("actor-note").textContent = matching < total ? `${count(matching)} of ${count(total)} match.` : "";
    put(this.#rows, actors.map(actor => html("tr", {}, Object.entries(ActorTable.#COLUMNS).map(([key, [, format]]) =>
      html("td", { class: !format && "text" }, key === "name"
        ? html("button", { class: "link", title: "Show on the map", click: () => this.locate(actor.element) }, actor.name)
        : format?.(actor[key]) ?? actor[key])))));
  }

  #sortBy(key, largestFirst) {
    this.#descending = key === this.#sort ? !this.#descending : largestFirst;
    this.#sort = key;
    this.#restart();
  }

  #restart() {
    this.#pager.first = 0;
    this.refresh();
  }
}
