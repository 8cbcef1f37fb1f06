using System.Diagnostics;

namespace FleetActors;

/// <summary>Simulates a scenario from time 0.</summary>
internal static class NewRun
{
    public static SimulationResult InMemory(string? scenario, ScenarioOverrides overrides, RunOptions options, CancellationToken stop)
    {
        var wall = Stopwatch.StartNew();
        var segments = PolicyMarks.Install(Load(scenario, overrides, options), options.Policies);
        var fold = new RunFold { Frame = RunFrame.Of(segments) };
        using var engine = EngineChoice.Open(options, stop);
        foreach (var epoch in Epochs.Of(engine, segments, isJournalled: false).TakeWhile(_ => fold.Stall is null))
        {
            stop.ThrowIfCancellationRequested();
            fold.Add(epoch.Events);
            options.Report(ProgressStage.Simulating, fold.Now.Micros, segments[0].Scenario.Duration.Micros);
        }

        return fold.Diagnose() is { } stall
            ? throw new InvalidOperationException(string.Join('\n', stall.Lines))
            : new SimulationResult(fold.End(new RunEnding(Outcome.Completed, wall.ElapsedMilliseconds)));
    }

    public static SimulationResult InFolder(
        string path, string? scenario, ScenarioOverrides overrides, RunOptions options, CancellationToken stop)
    {
        var segments = Load(scenario, overrides, options);
        var database = options.Journal?.Database;
        database?.Prepare();

        // Whatever can be refused comes before the folder, where --force removes results.
        using var engine = EngineChoice.Open(options, stop);
        using var folder = options.InTimedSubfolder ? RunFolder.CreateNext(path) : RunFolder.Create(path, segments[0].Files, options.Force);
        var store = options.Journal is { IsNone: true } ? null : JournalLocator.Create(folder.Location, database);
        return new RunAttempt(folder, engine, options, stop).Start(segments, store);
    }

    private static Segment[] Load(string? scenario, ScenarioOverrides overrides, RunOptions options)
    {
        var loaded = ScenarioLoader.Load(scenario, overrides);
        options.Say(loaded.Notes);
        return PolicyMarks.Add(RunSegments.Of(loaded), SimTime.Zero, options.Policies);
    }
}
