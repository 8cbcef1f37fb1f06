namespace FleetActors.Analysis.Tests;

/// <summary>
/// One robot brings bin 1 in 1.6125 + 3 + 1 s and takes it back in 1.2 + 3 + 1.4125 s, and a request takes 30 s. So a lone request is
/// open for 35.6125 s, and keeps the robot busy for 11.225 s.
/// </summary>
public class TradeFigureTests
{
    private static readonly Scenario Site = Warehouse.WithStacks([1, 2, 3], [4, 5, 6], [7, 8, 9]) with
    {
        SignalLatency = SimTime.Tick,
        Duration = SimTime.FromHours(3),
    };

    /// <summary>The second request rides along, and the last one's bin comes in the drain.</summary>
    private static readonly Scenario Requests = Site.Request(1).Request(1, at: 10).Request(1, at: 4000).Request(1, at: 9000);

    [Fact]
    public void The_rate_counts_visits_and_leaves_out_the_drain_and_the_time_without_work()
    {
        var (run, _) = Fold(Requests);

        Assert.Equal(2 * 3600 / (65.6125 + 35.6125), run.PresentationsPerHour, 0.01);
        Assert.Equal(run.PresentationsPerHour, run.PresentationsPerRobotHour);
        Assert.Equal(5.6125, run.WorkstationWaitS, 0.001);
    }

    [Fact]
    public void A_period_has_the_rate_of_its_own_visits()
    {
        var (_, figures) = Fold(Requests, new Period(SimTime.FromSeconds(3000), SimTime.FromSeconds(8000)));

        Assert.Equal(3600 / 35.6125, figures.Presented.PerHour!.Value, 0.01);
    }

    [Fact]
    public void A_single_burst_is_measured_over_its_drain() =>
        Assert.Equal(3600 / 35.6125, Fold(Site.Request(1)).Run.PresentationsPerHour, 0.01);

    [Fact]
    public void The_peak_hour_is_an_hour_of_the_clock_and_has_its_part_of_a_pick_that_outlasts_it()
    {
        // Time 0 is at twenty to the hour, so the next hours begin at 1,200 and 4,800 s.
        var (run, _) = Fold(Site.Request(1, at: 1100).Request(1, at: 1300).Request(1, at: 4780), clock: SimTime.FromSeconds(2400));
        var peak = run.PeakHour!;

        Assert.Equal((1200, 2, 2), (peak.StartS, peak.Requests, peak.Presentations));
        Assert.Equal((11.225 + 5.6125) / 3600, peak.RobotUtilisation, 1e-6);
        Assert.Equal((30 + 20 - 5.6125) / 3600, peak.WorkstationUtilisation, 1e-6);
    }

    private static (Summary Run, ReportStatistics Figures) Fold(Scenario scenario, Period? period = null, SimTime clock = default)
    {
        var fold = new RunFold(charted: period ?? Period.Whole) { Frame = new(clock, []) };
        fold.Add(scenario.RunToEnd().Events);
        return (fold.End(RunEnding.Missing), fold.Statistics!);
    }
}
