using System.CommandLine;
using System.Globalization;
using Junctions.Engine;

namespace Junctions.Cli;

/// <summary>Puts a run on a cluster: one that is up already, or one that it starts on this machine.</summary>
internal sealed class ClusterFeature : IRunFeature
{
    private const int MostLocalMembers = 64;

    private readonly ClusterOptions cluster = new("--join", "Runs on the cluster that this member is in.");

    private readonly Option<int?> nodes = new Option<int?>("--nodes")
    {
        Description = "Processes, this one included: how many to start on this machine, or with --join, the fewest to wait for.",
    }.Between(1, 100_000);

    private readonly Option<TimeSpan?> wait = new Option<TimeSpan?>("--wait") { Description = "How long to wait for the members. By default, 60s." }.Duration(least: 1);

    private ClusterSettings? settings;

    public IEnumerable<Option> Options => [nodes, .. cluster.Options, wait];

    public void Begin(ParseResult parsed)
    {
        var given = cluster.Settings(parsed);
        var joins = given.Seeds.Count > 0;
        settings = joins || parsed.GetValue(nodes) > 1 || parsed.GetResult("--bind") is not null ? given : null;
        if (settings is not null && parsed.GetValue<string>("--engine") == "direct")
        {
            throw new UsageException("The direct engine runs in one process. Leave out --engine direct to use a cluster.");
        }

        if (!joins && parsed.GetValue(nodes) > MostLocalMembers)
        {
            throw new UsageException($"A run starts at most {MostLocalMembers} processes on this machine. For more, start 'junctions node' on others and use --join.");
        }
    }

    public void Prepare(ParseResult parsed, RunSetup run)
    {
        if (settings is null)
        {
            return;
        }

        var joins = settings.Seeds.Count > 0;
        var members = parsed.GetValue(nodes) ?? (joins ? 2 : 1);
        var crew = run.Own(new ClusterCrew(settings, run.Watch));
        var locals = run.Own(new LocalMembers());
        if (!joins)
        {
            run.Options = run.Options with { MostThreads = Math.Max(1, Environment.ProcessorCount / members) };
            var threads = (run.Options.Threads ?? run.Options.MostThreads).ToString(CultureInfo.InvariantCulture);
            for (var member = 1; member < members; member++)
            {
                locals.Start(["--bind", $"{settings.Bind.Host}:0", "--seed", crew.Address.ToString(), "--threads", threads, .. cluster.ToPassOn(parsed)]);
            }
        }
        else if (!run.Quiet)
        {
            run.Shell.Say($"Waiting for {members} members at {string.Join(", ", settings.Seeds)}, as {crew.Address}.");
        }

        // Caught, so that Ctrl-C leaves the cluster politely and the next run need not wait for this one to be given up.
        var interrupt = run.Shell.CatchInterrupts();
        crew.WaitFor(members, run.Options.Threads, parsed.GetValue(wait) ?? TimeSpan.FromMinutes(1), () =>
        {
            interrupt.ThrowIfCancellationRequested();
            locals.CheckAlive();
        });
        run.Options = run.Options with { Crew = crew };
    }
}
