// The parts of the live page that come from the status alone.

const ENDINGS = ["completed", "failed", "interrupted"];

function showProgress(status) {
  const ended = ENDINGS.includes(status.status);
  showName(status.name ?? "Run");
  document.title = `${ended ? status.status : percent(status.progress)} · ${document.title}`;
  byId("subtitle").textContent = `${plural(status.cells, "cell")} · ${status.method} method, order ${status.order} · ${plural(status.steps, "step")}`;
  byId("progress").value = status.progress ?? 0;
  put(byId("figures"), facts([
    [`Simulated, of ${duration(status.end_seconds)}`, `${duration(status.simulated_seconds)} · ${percent(status.progress)}`],
    ["Time taken", duration(Math.round(status.elapsed_seconds))],
    ["Time left", ended || status.stall || status.remaining_seconds == null ? "–" : duration(Math.round(status.remaining_seconds))],
    ["Time step", duration(status.step_seconds)],
    ["Cell updates a second", large(status.cell_updates_per_second)],
    ["Volume error", number(status.volume.error, 2)],
  ]));
  drawBalance(status.volume, "Now");
}

function showHealth({ status, stall, failure }, goTo) {
  if (stall) return showState("stalled", `No step for ${duration(Math.round(stall.seconds))}. Waiting for ${stall.waiting_for.join("; ")}.`);
  showState(status, {
    recovering: "The network is being shared out again, and the run will go on from its last checkpoint.",
    completed: "The run has completed. Its results folder holds report.html.",
    interrupted: "The run was interrupted. Its results so far are in its folder.",
    failed: `The run has failed. ${failure?.message}`,
  }[status], failure?.x != null && html("button", { click: () => goTo(failure) }, "Show me"));
}

function showLimiters(limiters, goTo) {
  const row = limiter => html("div", { class: "limiter" },
    html("button", { class: "link", title: "Show on the map", click: () => limiter.x != null && goTo(limiter) }, limiter.place),
    html("b", { title: `It has set ${plural(limiter.steps, "step")}` }, percent(limiter.share)));
  const [worst, ...rest] = limiters;
  put(byId("limiters"), worst ? [row(worst), html("p", { class: "note advice" }, worst.advice), rest.map(row)] : note("No step has been counted yet."));
}

function showEvents({ events, warnings }) {
  const told = new Set(events.map(event => event.message));

  // Only the latest checkpoint is listed, or they would bury the rest.
  const latest = events.findLast(event => event.kind === "checkpoint");
  const all = [...warnings.filter(message => !told.has(message)).map(message => ({ kind: "warning", message })), ...events]
    .filter(event => event.kind !== "checkpoint" || event === latest).reverse();
  const when = ({ at, time }) => at && note(` ${new Date(at).toLocaleTimeString()} · t = ${duration(time)}`);

  // Left alone while nothing is new, so that its text can be selected.
  const key = `${warnings.length} ${events.at(-1)?.number}`;
  if (byId("events").dataset.key === key) return;
  byId("events").dataset.key = key;
  put(byId("events"), all.length === 0 ? html("li", {}, note("Nothing so far."))
    : all.map(event => html("li", {}, pill(event.kind), when(event), html("p", {}, event.message))));
}

function showMembers(members) {
  const heads = ["Member", "State", "Threads", "Actors", "Cells", "Step", "Computing", "Waiting", "Memory", "Sent", "Received"];
  const cells = (member, index) => {
    const busy = member.computing_seconds / (member.computing_seconds + member.waiting_seconds) || 0;
    return [
      [swatch(seriesColour(index)), member.name], pill(member.state), member.threads, count(member.actors), count(member.cells), count(member.step),
      [bar([[busy, "var(--accent)"]]), `${duration(member.computing_seconds)} · ${percent(busy)}`], duration(member.waiting_seconds),
      bytes(member.memory_bytes), bytes(member.bytes_sent), bytes(member.bytes_received)];
  };
  const row = (tag, contents) => html("tr", {}, contents.map((content, column) => html(tag, { class: column < 2 && "text" }, content)));
  put(byId("members"), row("th", heads), members.map((member, index) => row("td", cells(member, index))));
}
