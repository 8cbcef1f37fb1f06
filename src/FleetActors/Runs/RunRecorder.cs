using System.Diagnostics;

namespace FleetActors;

/// <summary>Records one run: takes epochs from the simulation, journals and folds them, and fills the run folder.</summary>
internal sealed class RunRecorder : IDisposable
{
    private readonly Stopwatch wall = Stopwatch.StartNew();
    private readonly FloorState floor = new();
    private readonly RunFolder folder;
    private readonly Segment[] segments;
    private readonly Lazy<JournalWriter>? journal;
    private readonly RequestsCsv requests;
    private readonly RunFold fold;
    private long earlierWallMillis;

    /// <param name="openJournal">Null for a run without one. It is called only when there is something new to store.</param>
    public RunRecorder(RunFolder folder, Segment[] segments, Func<JournalWriter>? openJournal)
    {
        this.folder = folder;
        this.segments = segments;
        journal = openJournal is null ? null : new Lazy<JournalWriter>(openJournal);
        requests = new RequestsCsv(folder.RestartResults(), segments[^1].Scenario.Bins.Labels);
        fold = new RunFold(requests.Write, Period.Whole) { Frame = RunFrame.Of(segments) };
    }

    /// <summary>Takes in the part of the run that is stored already.</summary>
    /// <param name="progress">Told how many events have been read.</param>
    public void ReadStored(JournalReader stored, Action<long> progress, CancellationToken stop)
    {
        foreach (var batch in stored.Batches())
        {
            stop.ThrowIfCancellationRequested();
            stored.Fold(() =>
            {
                floor.Add(batch);
                return fold.Add(batch);
            });
            progress(fold.Events);
        }

        earlierWallMillis = stored.Ending.WallMillis;
    }

    /// <returns>The summary, and for a stall its diagnosis.</returns>
    /// <param name="cluster">Asked once the simulation is still.</param>
    public (Summary Summary, string[] Diagnosis) Record(
        IEnumerable<Epoch> epochs, Action<SimTime> progress, Func<ClusterUse?> cluster, CancellationToken stop)
    {
        var floors = Task.Run(() => RunReport.Floors(segments), CancellationToken.None);
        var outcome = Play(epochs, progress, stop);
        var ending = new RunEnding(outcome, earlierWallMillis + wall.ElapsedMilliseconds, cluster());
        journal?.Value.Close(ending);
        var summary = fold.End(ending);
        requests.Dispose();
        var diagnosis = outcome == Outcome.Deadlock ? fold.Diagnose()!.Lines : [];
        var json = Task.Run(() => SummaryJson.Of(summary));
        folder.WriteReport(RunReport.Of(summary, fold.Statistics, segments, floors.GetAwaiter().GetResult(), diagnosis));
        folder.WriteSummary(json.GetAwaiter().GetResult());
        return (summary, diagnosis);
    }

    public void Dispose()
    {
        if (journal is { IsValueCreated: true })
        {
            journal.Value.Dispose();
        }

        requests.Dispose();
    }

    private Outcome Play(IEnumerable<Epoch> epochs, Action<SimTime> progress, CancellationToken stop)
    {
        foreach (var epoch in epochs)
        {
            Take(epoch);
            if (epoch.Events.Count > 0)
            {
                progress(fold.Now);
            }

            if (fold.Stall is not null)
            {
                return Outcome.Deadlock;
            }

            if (stop.IsCancellationRequested && epoch.Next < SimTime.Never)
            {
                return Outcome.Interrupted;
            }
        }

        return fold.Warehouse is { Finished: true } ? Outcome.Completed : Outcome.Deadlock;
    }

    /// <summary>The journal ends at a stall. It also holds an event that the fold refuses, to show what went wrong.</summary>
    private void Take(Epoch epoch)
    {
        try
        {
            var taken = fold.Add(epoch.Events);
            epoch = fold.Stall is null ? epoch : new Epoch(epoch.Events[..taken], SimTime.Never);
        }
        finally
        {
            Store(epoch);
        }
    }

    private void Store(Epoch epoch)
    {
        if (journal is null || epoch is { Events.Count: 0, Checkpoint: null })
        {
            return;
        }

        journal.Value.Append(epoch.Events);
        floor.Add(epoch.Events);
        if (epoch.Checkpoint is { } snapshot)
        {
            journal.Value.Checkpoint(snapshot, floor.ToSnapshot());
        }
    }
}
