using static FleetActors.Testing.ExampleEvents;

namespace FleetActors.Analysis.Tests;

public class ReportStatisticsTests
{
    [Fact]
    public void A_period_takes_the_requests_that_arrived_in_it_and_the_work_that_was_done_in_it()
    {
        var run = StatisticsOf(new Period(S(20), S(71)));
        double? Measured(string name) => Measure.All.Single(measure => measure.Name == name).Of(run);

        // The requests of 20 s and 55 s wait 30 s and 0 s. Two services lie in the period.
        Assert.Equal(15, Measured(Measure.Retrieval));
        Assert.Equal((1 + 4 + 2 + 3 + 1) / 2.0, Measured(Measure.RobotTime));
        Assert.Equal(2 * 3600 / 51.0, Measured(Measure.Throughput));
        Assert.Equal(31 / 51.0, Measured(Measure.RobotUtilisation));
    }

    [Fact]
    public void What_crosses_an_edge_of_the_period_counts_for_its_part()
    {
        var run = StatisticsOf(new Period(S(29), S(66)));
        double Measured(string name) => Measure.All.Single(measure => measure.Name == name).Of(run)!.Value;

        // Half of the grip from 28 s to 30 s, and half of the service from 61 s to 71 s.
        Assert.Equal((1 + 3 + 5 + 1) / 1.5, Measured(Measure.RobotTime), 9);
        Assert.Equal(1.5 * 3600 / 37, Measured(Measure.Throughput), 9);
        Assert.Equal(15 / 37.0, Measured("workstation_utilisation"), 9);

        // One bin comes between 29 s and the last request, at 55 s.
        Assert.Equal(3600 / 26.0, Measured(Measure.Presentations), 9);
    }

    [Fact]
    public void A_service_is_drawn_over_all_the_steps_that_it_covers() => Assert.All(
        StatisticsOf(Period.Whole).Timeline.Readings, at => Assert.Equal(Math.Clamp(at.TimeS - 51, 0, 30), at.ProcessingS, 9));

    [Fact]
    public void A_period_without_requests_has_no_times()
    {
        var run = StatisticsOf(new Period(S(200), SimTime.Never));

        Assert.All(Measure.All, measure => Assert.Null(measure.Of(run)));
    }

    [Fact]
    public void The_figures_of_one_dig()
    {
        var figures = ChartData.Of(StatisticsOf(Period.Whole));

        Assert.Equal([0, 0, 0, 1], figures.ByLayer);
        Assert.Equal([0, 1, 0, 0], figures.ByBinsAbove);
        Assert.Equal([0, 0, 30, 0, 0, 0, 0, null], figures.Maps.DiggingS);
        Assert.Equal([1, 0, 1, 0, 0, 0, 0, null], figures.Maps.Passes);
        Assert.Equal([40, 30, 0], figures.Trend.Select(block => block.RetrievalSumS));
        Assert.Equal(3, figures.Timeline.Max(reading => reading.PeakBacklog));
        Assert.All(figures.Timeline, reading => Assert.Equal(reading.TimeS < 92 ? 4 : 2, reading.Distance));
    }

    [Fact]
    public void A_whisker_stops_short_of_an_outlier()
    {
        var times = new TimeHistogram();
        Array.ForEach([1, 10, 11, 12, 13, 14, 19, 40], seconds => times.Add(S(seconds)));

        Assert.Equal(new BoxPlot(Low: 10, Q1: 10, Median: 12, Q3: 14, High: 19, Mean: 15, P95: 40, Max: 40), times.ToBox());
    }

    [Fact]
    public void The_tiles_of_a_large_grid_hold_the_mean_of_a_cell_by_cell_count()
    {
        var maps = new HeatMaps(ExampleEvents.Setup with { Length = 200, Width = 71, Missing = [] });
        var entered = new int[200, 71];
        var random = new Random(1);
        var at = new Cell(0, 0);
        for (var leg = 0; leg < 2000; leg++)
        {
            var to = leg % 2 == 0 ? new Cell(random.Next(200), at.Y) : new Cell(at.X, random.Next(71));
            maps.OnMoved(SimEvent.Moved(ExampleEvents.Robot, at, to, default, false));
            while (at != to)
            {
                at = new Cell(at.X + Math.Sign(to.X - at.X), at.Y + Math.Sign(to.Y - at.Y));
                entered[at.X, at.Y]++;
            }
        }

        var byCell = from x in Enumerable.Range(0, 200) from y in Enumerable.Range(0, 71) group entered[x, y] by (x / 4, y / 4);
        Assert.Equal(byCell.Select(tile => (double?)Math.Round(tile.Average(), 3)), maps.ToMaps(runs: 1).Passes);
    }

    [Fact]
    public void The_curves_of_a_long_run_stay_small_and_lose_nothing()
    {
        var trend = new Trend();
        var timeline = new TimeSeries();
        for (var n = 0; n < 300_000; n++)
        {
            trend.Add(new RequestRecord { Digging = S(n % 2) });
        }

        var warehouse = new WarehouseFold(ExampleEvents.Setup, null);
        timeline.CatchUp(SimTime.FromHours(70), warehouse);
        timeline.OnRequested(backlog: 9);
        timeline.CatchUp(SimTime.FromHours(10_000), warehouse);

        Assert.Equal(Enumerable.Repeat(new Analysis.TrendPoint(1000, 0, 500, 1, 500, 1), 300), trend.Blocks);
        Assert.Equal(Enumerable.Range(0, 157).Select(n => n * 64 * 3600.0), timeline.Readings.Select(reading => reading.TimeS));
        Assert.Equal([0, 0, 9, 0], timeline.Readings.Take(4).Select(reading => reading.PeakBacklog));
    }

    private static ReportStatistics StatisticsOf(Period period)
    {
        var fold = new RunFold(charted: period);
        fold.Add(OneDigAndTwoJoins());
        fold.End(new RunEnding(Outcome.Completed, 0));
        return fold.Statistics!;
    }
}
