using FleetActors.Engine;

namespace FleetActors.Cli;

/// <summary>One process's work on a run, from the start or from a journal, up to the printed summary.</summary>
internal sealed class Sitting(RunFolder folder, IEngine engine, CancellationToken stop)
{
    private string HowToResume => $"continue with: fleetsim resume {folder.Location}";

    /// <param name="place">Null for a run without a journal.</param>
    /// <returns>The exit code.</returns>
    public int Start(Chapter[] chapters, JournalPlace? place) => Resumable(() =>
    {
        folder.WriteInputs(chapters[^1]);
        using var conductor =
            new Conductor(folder, chapters, place is null ? null : () => new JournalWriter(place, Lineage.HeaderOf(chapters)));
        return Play(conductor, Strides.Of(engine, chapters), chapters[^1].Scenario.Duration);
    });

    /// <param name="stored">All that the journal holds.</param>
    /// <returns>The exit code.</returns>
    public int Continue(JournalPlace place, JournalExtent stored) => Resumable(() =>
    {
        using var journal = new JournalReader(place);
        var chapters = Lineage.Of(journal);
        if (!folder.HasInputs)
        {
            folder.WriteInputs(chapters[^1]);
        }

        var start = StartOf(journal, stored);
        using var conductor = new Conductor(folder, chapters, () => new JournalWriter(place, stored));
        conductor.Recall(journal);
        var strides = Overlap.Drop(Strides.Of(engine, chapters, start?.Snapshot()), journal, start);
        return Play(conductor, strides, chapters[^1].Scenario.Duration);
    });

    private static StoredCheckpoint? StartOf(JournalReader journal, JournalExtent stored)
    {
        var last = journal.CheckpointAtOrBefore(SimTime.Never);
        var usable = last?.Build == Snapshot.Build ? last : null;
        Messages.Say($"The journal holds {Words.Count(stored.Events, "event")}, up to {stored.Time}. " + (
            usable is not null ? $"Continuing from the checkpoint at {usable.Time}."
            : last is null ? "It has no checkpoint, so the simulation starts at time 0."
            : "Another build made its checkpoints, so the simulation starts at time 0."));
        return usable;
    }

    private int Play(Conductor conductor, IEnumerable<Stride> strides, SimTime duration)
    {
        var (summary, diagnosis) = ProgressBar.While(duration, progress => conductor.Conduct(strides, progress, stop));
        Console.Write(SummaryText.Of(summary));
        Console.WriteLine($"Run folder     {Words.Plain(folder.Location)}");
        Console.WriteLine($"Report         {Words.Plain(Path.Combine(folder.Location, ReportPage.FileName))}");
        Console.Write(string.Concat(engine.Shares.Select(share => Words.Plain(share) + Environment.NewLine)));
        Messages.Say(summary.Outcome == Outcome.Interrupted ? [$"Interrupted. You can {HowToResume}"] : diagnosis);
        return ExitCodes.Of(summary.Outcome);
    }

    private int Resumable(Func<int> work)
    {
        try
        {
            return work();
        }
        catch (IOException failure) when (folder.HasInputs)
        {
            throw new IOException($"{failure.Message}\nThe run has stopped. When the cause is put right, {HowToResume}", failure);
        }
    }
}
