using static FleetActors.Analysis.NumberText;

namespace FleetActors.Cli;

/// <summary>The summary for people. Plain text, so that it reads the same in a log or a message.</summary>
internal static class SummaryText
{
    public static string Of(Summary run) => $"""
        {Headline(run)}
        {Lead(run)}{run.Requests.Served:N0} of {run.Requests.Total:N0} requests served, {run.ThroughputPerHour:N1} an hour.
        {Overload(run)}
        {"Seconds a request",-20}{"mean",12}{"median",12}{"95%",12}{"longest",12}
        {Line("  waiting", run.WaitingS)}
        {Line("  delivery 1", run.Delivery1S)}
        {Line("  digging", run.DiggingS)}
        {Line("  delivery 2", run.Delivery2S)}
        {Line("retrieval (the sum)", run.RetrievalS)}
        {Line("until served", run.UntilServedS)}

        Already out    {Words.Count(run.Requests.AlreadyOut, "request")}, which needed no robot
        Top layer      {Percent(run.TopLayerShare)} of requests; {run.MeanBinsAbove:F2} bins above on average
        Robot time     {Span(run.RobotS.Delivery)} driving, {Span(run.RobotS.Gripper)} gripping
        Distance       {run.Distance.Start:N0} from layer complete at the start, {run.Distance.End:N0} at the end
        Quasi-optimal  {QuasiOptimal(run.QuasiOptimalAt)}
        Digest         {run.Digest} ({run.Events:N0} events)

        """ + Stock(run) + Battery(run) + Hindered(run) + Starved(run.Starvation);

    private static string Headline(Summary run) => run.Outcome switch
    {
        Outcome.Completed => $"Completed {Span(run.SimulatedS)} of simulated time in {run.WallS:F1} s.",
        Outcome.Deadlock => $"Deadlock after {Span(run.SimulatedS)}. The times cover only the requests served.",
        _ => $"Interrupted after {Span(run.SimulatedS)}. The times cover only the requests served.",
    };

    private static string Lead(Summary run) =>
        (run.Orders is { } orders ? OrderText.Headline(orders) + "\n" : "") + Trade(run) + Orders(run);

    private static string Trade(Summary run) => run is not { Requests.Served: > 0, PeakHour: { } peak } ? "" : $"""
        {run.BottleneckEvidence.Sentence.Replace(". ", ".\n  ")}

        Presentations  {run.PresentationsPerHour:N1} an hour: {TradeText.EachOf(run)}
        Wait for a bin {Span(run.WorkstationWaitS)} at a workstation, for each presentation
        Peak hour      {peak.Presentations:N0} presentations, {peak.Requests:N0} requests, from {Span(peak.StartS)}{peak.Shortness()}
        Busy then      robots {Percent(peak.RobotUtilisation)}, workstations {Percent(peak.WorkstationUtilisation)}
        Busy overall   robots {Percent(run.Utilisation.Robots)}, workstations {Percent(run.Utilisation.Workstations)}
        {(run.Orders is null ? "\n" : "")}
        """;

    private static string Orders(Summary run) => run.Orders is not { } orders ? "" : $"""
        {(run.Overloaded ? $"Overloaded: up to {orders.PeakOpen:N0} orders were open at once. Lead times measure that queue.\n" : "")}
        {"Minutes an order",-20}{"mean",12}{"median",12}{"95%",12}{"longest",12}
        {string.Concat(OrderText.Parts(orders).Select(part => Line(part.Name, part.Minutes) + "\n"))}

        """;

    private static string Stock(Summary run) => run.Stock is not { } stock ? "" :
        $"Stock          {stock.UnitsOut:N0} units picked, {stock.UnitsIn:N0} put away; " +
        $"{Words.Count(run.Orders!.Backordered, "order")} waited for goods\n";

    private static string Battery(Summary run) => run.Battery is not { } battery ? "" :
        $"Batteries      charging {Percent(battery.ChargingShare)} of the time, waiting for a charger {Percent(battery.WaitingShare)}\n";

    private static string Overload(Summary run) => run is not { Overloaded: true, Orders: null } ? "" : $"""
        Overloaded: the backlog grew to {run.Backlog.Peak:N0} requests, and {run.Backlog.AtLastRequest:N0} were open when the last one came.
        Waiting, retrieval and until served measure that queue.

        """;

    private static string Hindered(Summary run) => run.Traffic is not { ByCell: [var worst, ..] } traffic ? "" : $"""
        Traffic        {Span(traffic.LostS)} lost, most of any cell at {new Cell(worst.X, worst.Y)} ({Span(worst.LostS)})

        """;

    private static string Starved(Starvation starved) => starved.Requests == 0 ? "" : $"""
        Starvation     {Words.Count(starved.Requests, "request")} passed over again and again; request {starved.WorstRequest} got its robot
                       only after one that came {starved.WorstPassedBy:N0} requests later

        """;

    private static string Line(string part, Distribution seconds) =>
        $"{part,-20} {seconds.Mean,11:N2} {seconds.P50,11:N2} {seconds.P95,11:N2} {seconds.Max,11:N2}";

    private static string QuasiOptimal(int? requests) => requests switch
    {
        null => "not reached",
        0 => "from the start",
        _ => $"after {Words.Count(requests.Value, "request")}",
    };
}
