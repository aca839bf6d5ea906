using Junctions.Engine;
using Junctions.Networks;

namespace Junctions;

/// <summary>
/// A scenario in motion, for a program to step, read and steer. It writes no files. Use it from one thread at a time;
/// separate simulations are independent.
/// </summary>
public sealed class Simulation : IDisposable
{
    private readonly NetworkPlan plan;
    private readonly IEngine engine;
    private readonly Clock clock;
    private readonly Stepper stepper;
    private readonly Sampler sampler;
    private readonly double initialVolume;
    private SimulationException? failure;
    private bool disposed;

    /// <summary>Checks the scenario and lays it out, at time zero.</summary>
    /// <param name="scenario">What to simulate. Its lists must not change afterwards.</param>
    /// <param name="engine">Actors use several cores on a large network. The result is the same.</param>
    /// <exception cref="ScenarioException">The scenario has problems. All of them are listed.</exception>
    /// <exception cref="SimulationException">Its water at the start cannot be stepped.</exception>
    public Simulation(Scenario scenario, EngineKind engine = EngineKind.Direct)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        plan = NetworkPlanner.Plan(scenario);
        this.engine = Runner.StartEngine(plan, new RunOptions { Engine = engine });
        try
        {
            clock = new Clock(plan);
            stepper = new Stepper(plan, this.engine, clock);
            sampler = new Sampler(plan, this.engine);
            initialVolume = this.engine.Total().Volume;
            stepper.Publish();
        }
        catch
        {
            this.engine.Dispose();
            throw;
        }
    }

    /// <summary>What is doubtful in the scenario, though it can be run.</summary>
    public IReadOnlyList<Problem> Warnings => plan.Warnings;

    /// <summary>Simulated seconds so far.</summary>
    public double Time => clock.Time;

    /// <summary>Steps taken so far.</summary>
    public long Steps => clock.Steps;

    /// <summary>Takes one step, as long as is stable, but landing on gauge times as a run from the command line does.</summary>
    /// <returns>False, with no step taken, once the scenario's end has been reached.</returns>
    /// <exception cref="SimulationException">The step has no solution, or an earlier one had none.</exception>
    public bool Step()
    {
        var before = clock.Steps;
        Move(() => stepper.Advance(clock.End, _ => clock.Steps > before));
        return clock.Steps > before;
    }

    /// <summary>Steps to the scenario's end.</summary>
    /// <param name="cancellation">Stops it between two steps, from where it can go on.</param>
    /// <exception cref="SimulationException">A step has no solution, or an earlier one had none.</exception>
    public void Run(CancellationToken cancellation = default) => RunUntil(clock.End, cancellation);

    /// <summary>Steps until exactly this time.</summary>
    /// <param name="time">Seconds from the start, between now and the scenario's end.</param>
    /// <param name="cancellation">Stops it between two steps, from where it can go on.</param>
    /// <exception cref="SimulationException">A step has no solution, or an earlier one had none.</exception>
    public void RunUntil(double time, CancellationToken cancellation = default)
    {
        if (!(time >= clock.Time && time <= clock.End))
        {
            throw new ArgumentOutOfRangeException(
                nameof(time), time, FormattableString.Invariant($"Give a time from {clock.Time} s (now) to {clock.End} s (the scenario's end)."));
        }

        Move(() =>
        {
            while (clock.Time < time)
            {
                cancellation.ThrowIfCancellationRequested();
                stepper.Advance(time, _ => cancellation.IsCancellationRequested);
            }
        });
    }

    /// <summary>Replaces the boundary at an end of the network from now on. Its series still count from the start of the run.</summary>
    /// <param name="node">The name of the end.</param>
    /// <param name="boundary">What now lies beyond it.</param>
    /// <exception cref="ScenarioException">The node cannot have this boundary. Nothing has changed.</exception>
    public void SetBoundary(string node, Boundary boundary)
    {
        ArgumentNullException.ThrowIfNull(node);
        ArgumentNullException.ThrowIfNull(boundary);
        if (ScenarioChecks.Problems(plan.Scenario, node, boundary) is { Count: > 0 } problems)
        {
            throw new ScenarioException(problems);
        }

        if (!plan.Ends.TryGetValue(node, out var site))
        {
            throw new ScenarioException([new Problem($"nodes.{node}.boundary", "This node's boundary cannot change during a run. Give it a series.")]);
        }

        Move(() =>
        {
            engine.Holdings[site.Element].SetBoundary(site.End, boundary);
            stepper.Publish();
        });
    }

    /// <summary>The water at one of the scenario's gauges now.</summary>
    /// <param name="name">The gauge's name.</param>
    /// <exception cref="ArgumentException">There is no such gauge.</exception>
    public Water ReadGauge(string name) => Living(sampler).Gauge(name);

    /// <summary>The water along a channel now, from its first node to its second.</summary>
    /// <param name="name">The channel's name.</param>
    /// <exception cref="ArgumentException">There is no such channel.</exception>
    public IReadOnlyList<ProfilePoint> ReadChannel(string name) => Living(sampler).Channel(name);

    /// <summary>Sums the water in every cell, and all that has come in and gone out.</summary>
    public VolumeBalance ReadVolume() => Living(engine).Total().Since(initialVolume);

    /// <summary>A hash of the whole state now. At the end it is the <c>state_sha256</c> of a run from the command line.</summary>
    public string HashState() => Living(engine).StateSha256();

    /// <summary>Stops its actors and threads.</summary>
    public void Dispose()
    {
        if (!disposed)
        {
            disposed = true;
            engine.Dispose();
        }
    }

    private T Living<T>(T part)
    {
        ObjectDisposedException.ThrowIf(disposed, this);
        return part;
    }

    // A failed network can still be read, but publishing it afresh would hide the failure.
    private void Move(Action move)
    {
        ObjectDisposedException.ThrowIf(disposed, this);
        try
        {
            (failure is null ? move : throw new SimulationException(failure.Failure))();
        }
        catch (SimulationException error)
        {
            failure = error;
            throw;
        }
    }
}
