using System.Text.Json.Serialization;
using FleetActors.Journal;

namespace FleetActors.Lab;

/// <summary>From best to worst. A variant has the worst of its runs'.</summary>
internal enum RunStatus
{
    Ok,
    Overloaded,
    Deadlock,
}

/// <summary>One variant under one seed.</summary>
/// <param name="Digest">That of the same scenario under fleetsim run.</param>
/// <param name="Demand">A hash of every request's time and bin, or of every order.</param>
/// <param name="Requests">Those measured.</param>
/// <param name="Measures">Null where the status or an empty period makes one meaningless.</param>
internal sealed record MeasuredRun(
    long Seed, RunStatus Status, string Digest, string Demand, long Requests, int? QuasiOptimalAt, OrderedDictionary<string,
        double?> Measures)
{
    /// <summary>That of the whole run.</summary>
    [JsonIgnore]
    public BottleneckFinding Bottleneck { get; init; } = BottleneckFinding.Idle;

    public static (MeasuredRun Run, ReportStatistics Statistics) Of(Scenario scenario, Period period, CancellationToken stop)
    {
        var demand = new EventDigest();
        void Hash(in RequestRecord request) => demand.Add(SimEvent.Requested(request.Id, request.Bin) with { Time = request.RequestedAt });
        var fold = new RunFold(scenario.Fulfilment is null ? Hash : null, period) { Frame = RunFrame.Of(scenario) };
        foreach (var (events, _) in FoldedRun.Steps(scenario, fold, stop))
        {
            foreach (var line in scenario.Fulfilment is null ? [] : events.Where(e => e.Kind is EventKind.Ordered or EventKind.Line))
            {
                demand.Add(line);
            }
        }

        var summary = fold.End(new RunEnding(fold.Diagnose() is null ? Outcome.Completed : Outcome.Deadlock, 0));
        var status = summary.Outcome == Outcome.Deadlock ? RunStatus.Deadlock
            : scenario.Demand.Backlog is null && fold.Warehouse!.IsOverloaded(period) ? RunStatus.Overloaded : RunStatus.Ok;
        var statistics = fold.Statistics!;
        var measures = Measure.All.Select(measure => KeyValuePair.Create(
            measure.Name,
                status == RunStatus.Ok || (status == RunStatus.Overloaded && measure.HoldsInOverload) ? measure.Of(statistics) : null));
        var run = new MeasuredRun(
            scenario.Seed, status, summary.Digest, demand.ToHex(), statistics.Requests.Count, summary.QuasiOptimalAt, new(measures));
        return (run with { Bottleneck = summary.BottleneckEvidence }, statistics);
    }
}
