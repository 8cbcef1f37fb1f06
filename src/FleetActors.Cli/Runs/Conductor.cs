using System.Diagnostics;

namespace FleetActors.Cli;

/// <summary>Conducts one run: takes strides from the simulation, journals and folds them, and fills the run folder.</summary>
/// <param name="journal">Null for a run without one.</param>
internal sealed class Conductor(RunFolder folder, IReadOnlyList<string> labels, JournalWriter? journal)
{
    private readonly Stopwatch wall = Stopwatch.StartNew();

    /// <returns>The summary, and for a stall its diagnosis.</returns>
    public (Summary Summary, string[] Diagnosis) Conduct(IEnumerable<Stride> strides, Action<SimTime> progress, CancellationToken stop)
    {
        using var file = folder.OpenRequests();
        using var requests = new RequestsCsv(file, labels);
        var fold = new RunFold(requests.Write);
        var outcome = Play(strides, fold, progress, stop);

        var ending = new RunEnding(outcome, wall.ElapsedMilliseconds);
        journal?.Close(ending);
        var summary = fold.End(ending);
        folder.WriteSummary(summary);
        return (summary, outcome == Outcome.Deadlock ? [.. StallDiagnosis.Of(fold.Warehouse!, fold.Now)] : []);
    }

    private Outcome Play(IEnumerable<Stride> strides, RunFold fold, Action<SimTime> progress, CancellationToken stop)
    {
        foreach (var stride in strides)
        {
            // The journal comes first, so that it holds an event that the fold refuses.
            journal?.Append(stride.Events);
            fold.Add(stride.Events);
            progress(fold.Now);
            if (stop.IsCancellationRequested && stride.Next < SimTime.Never)
            {
                return Outcome.Interrupted;
            }
        }

        return fold.Warehouse is { Finished: true } ? Outcome.Completed : Outcome.Deadlock;
    }
}
