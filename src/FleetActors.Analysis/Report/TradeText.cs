using static FleetActors.Analysis.NumberText;

namespace FleetActors.Analysis;

/// <summary>The figures by which sites are judged, each with its peak hour.</summary>
internal static class TradeText
{
    /// <param name="dateOf">Gives null if the run has no dates.</param>
    public static TextTable[] Tables(Summary run, Func<SimTime, string?> dateOf) => run.PeakHour is not { } peak ? [] :
    [
        new(
            $"The peak hour, from {dateOf(SimTime.FromSeconds(peak.StartS)) ?? Span(peak.StartS)}{peak.Shortness()}",
            1,
            ["figure", "mean", "peak hour"],
            [
                ["presentations an hour", $"{run.PresentationsPerHour:N1}", $"{Ratio.Of(peak.Presentations * 3600, peak.LengthS):N0}"],
                ["robots busy", Percent(run.Utilisation.Robots), Percent(peak.RobotUtilisation)],
                ["workstations busy", Percent(run.Utilisation.Workstations), Percent(peak.WorkstationUtilisation)],
            ]),
    ];

    public static KeyFigure[] KeyFigures(Summary run) =>
    [
        new("Presentations an hour", $"{run.PresentationsPerHour:N1}", $"while there is work; {EachOf(run)}"),
        new("Wait for a bin", Span(run.WorkstationWaitS), "a workstation's, for each presentation"),
        .. run.PeakHour is not { } peak ? [] : (KeyFigure[])
            [new("Robots busy, peak hour", Percent(peak.RobotUtilisation), $"workstations {Percent(peak.WorkstationUtilisation)}")],
    ];

    public static string EachOf(Summary run) =>
        $"{run.PresentationsPerRobotHour:N1} a robot, {run.PresentationsPerWorkstationHour:N1} a workstation";
}
