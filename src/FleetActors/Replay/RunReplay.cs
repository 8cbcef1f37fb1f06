namespace FleetActors;

/// <summary>Rebuilds a stored run's summary, from its journal alone or against a new simulation.</summary>
internal static class RunReplay
{
    public static Summary Summarise(string run, RunOptions options)
    {
        using var journal = JournalLocator.Open(run, options.Journal?.Database);
        return RunFold.Replay(journal, diagnosed: stall => options.Say(stall.Lines), frame: FrameOf(journal));
    }

    /// <exception cref="VerificationException">An event differs, or the journal is damaged.</exception>
    public static Summary Verify(string run, RunOptions options, CancellationToken stop)
    {
        using var journal = Verification.Undamaged(() => JournalLocator.Open(run, options.Journal?.Database));
        PolicyMarks.RequireExactly(run, PolicyMarks.In(journal.Header), options.Policies);
        var segments = PolicyMarks.Install(RunSegments.Of(journal), options.Policies);
        using var engine = EngineChoice.Open(options, stop);
        using var epochs = Epochs.Of(engine, segments, isJournalled: false).GetEnumerator();
        return new Verification(journal, epochs).Check(now =>
        {
            stop.ThrowIfCancellationRequested();
            options.Report(ProgressStage.Simulating, now.Micros, segments[^1].Scenario.Duration.Micros);
        });
    }

    public static RunFrame FrameOf(JournalReader journal) =>
        new(Dates.StartIn(journal.Header.Files)?.OfDay() ?? SimTime.Zero, [.. journal.Header.Segments.Select(segment => segment.From)]);
}
