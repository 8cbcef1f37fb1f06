namespace FleetActors.Analysis;

/// <summary>
/// Counts requests that were passed over again and again. Unlike a deadlock this ends, at the latest when arrivals do, so
/// it is reported and the run goes on.
/// </summary>
internal sealed class StarvationWatch
{
    /// <summary>A request starves if one that came this many later, for each robot, gets a robot before it.</summary>
    public const int PassedByForEachRobot = 100;

    private int robots;
    private int latestAssigned;

    public Starvation Report { get; private set; }

    public void OnDeployed() => robots++;

    public void OnAssigned(RequestId request)
    {
        latestAssigned = Math.Max(latestAssigned, request.Value);
        var passedBy = latestAssigned - request.Value;
        if (passedBy >= PassedByForEachRobot * robots)
        {
            Report = passedBy > Report.WorstPassedBy ? new(Report.Requests, request.Value, passedBy) : Report;
            Report = Report with { Requests = Report.Requests + 1 };
        }
    }
}

/// <param name="WorstPassedBy">How much later the latest request was that got a robot before the worst one.</param>
internal readonly record struct Starvation(int Requests, int? WorstRequest, int WorstPassedBy);
