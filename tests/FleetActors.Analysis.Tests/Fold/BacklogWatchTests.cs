namespace FleetActors.Analysis.Tests;

/// <summary>A queue with one server stands in for a warehouse of ten robots and workstations.</summary>
public class BacklogWatchTests
{
    private const int InHand = 10;

    [Theory]
    [InlineData(9, false)]
    [InlineData(10.5, true)]
    [InlineData(30, true)]
    public void A_queue_is_overloaded_if_serving_takes_longer_than_the_gap_between_requests(double service, bool overloaded) =>
        Assert.Equal(overloaded, Queue(Enumerable.Range(0, 10_000).Select(n => 10.0 * n), service).IsOverloaded(InHand, Period.Whole));

    [Theory]
    [InlineData(2, 25, false)]
    [InlineData(7, 25, false)]
    [InlineData(7, 35, true)]
    public void Eight_busy_hours_a_day_overload_only_if_the_night_does_not_clear_them(int days, double service, bool overloaded)
    {
        var arrivals = Enumerable.Range(0, days).SelectMany(day => Enumerable.Range(0, 2880).Select(n => (86_400.0 * day) + (10 * n)));

        Assert.Equal(overloaded, Queue(arrivals, service).IsOverloaded(InHand, Period.Whole));
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(0.1, true)]
    public void A_level_backlog_is_an_overload_unless_it_was_there_from_the_first_instant(double gap, bool overloaded)
    {
        var arrivals = Enumerable.Range(0, 500).Select(n => gap * n).Concat(Enumerable.Range(6, 5000).Select(n => 10.0 * n));

        Assert.Equal(overloaded, Queue(arrivals, service: 10).IsOverloaded(InHand, Period.Whole));
    }

    /// <summary>360 requests an hour against 400 served, and 720 during the surge. Ten hours of it take 80 to work off.</summary>
    [Theory]
    [InlineData(190, 200, true, 0, 200, true)]
    [InlineData(190, 200, true, 0, 190, false)]
    [InlineData(160, 200, false, 0, 200, true)]
    [InlineData(160, 200, false, 0, 150, false)]
    [InlineData(20, 30, true, 0, 200, true)]
    [InlineData(20, 30, true, 40, 60, true)]
    [InlineData(20, 30, true, 120, 200, false)]
    [InlineData(20, 21, false, 0, 200, false)]
    [InlineData(199, 200, false, 0, 200, true)]
    [InlineData(199, 200, false, 0, 199, false)]
    public void A_late_or_passing_overload_counts_for_the_periods_that_it_touches(
        int from, int until, bool phases, int measuredFrom, int measuredUntil, bool overloaded)
    {
        var watch = Queue(Hours(200, hour => hour >= from && hour < until ? 720 : 360), service: 9);
        Array.ForEach(phases ? [from, until] : [], (int hour) => watch.OnChange(SimTime.FromHours(hour)));

        Assert.Equal(overloaded, watch.IsOverloaded(InHand, new Period(SimTime.FromHours(measuredFrom), SimTime.FromHours(measuredUntil))));
    }

    [Theory]
    [InlineData(0, 72)]
    [InlineData(42, 48)]
    [InlineData(66, 72)]
    public void A_daily_rush_that_clears_is_no_overload_in_any_period_or_phase(int from, int until)
    {
        var watch = Queue(Hours(72, hour => hour % 24 >= 18 ? 720 : 100), service: 9);
        watch.OnChange(SimTime.FromHours(66));

        Assert.False(watch.IsOverloaded(InHand, new Period(SimTime.FromHours(from), SimTime.FromHours(until))));
    }

    /// <summary>A steady queue of 30 is no overload. In the last two hours it grows by 320 an hour.</summary>
    [Fact]
    public void A_late_overload_is_told_at_the_end_of_a_long_busy_period()
    {
        var arrivals = Hours(20, hour => hour == 0 ? 430 : hour < 18 ? 400 : 720);

        Assert.True(Queue(arrivals, service: 9).IsOverloaded(InHand, Period.Whole));
        Assert.False(Queue(arrivals.Where(time => time < 18 * 3600), service: 9).IsOverloaded(InHand, Period.Whole));
    }

    /// <summary>The queue reaches 300 in the first hour, falls to 40, and ends at 120.</summary>
    [Fact]
    public void A_last_rise_that_is_small_beside_what_went_before_is_no_overload() => Assert.False(
        Queue(Hours(20, hour => hour switch { 0 => 700, < 14 => 380, < 19 => 400, _ => 480 }), service: 9)
            .IsOverloaded(InHand, Period.Whole));

    [Fact]
    public void The_backlog_counts_the_request_that_arrives() =>
        Assert.Equal(new Backlog(Peak: 3, AtLastRequest: 2), Queue([0, 1, 2, 25], service: 10).Report);

    private static IEnumerable<double> Hours(int hours, Func<int, int> requests) => Enumerable.Range(0, hours)
        .SelectMany(hour => Enumerable.Range(0, requests(hour)).Select(n => 3600 * (hour + ((double)n / requests(hour)))));

    private static BacklogWatch Queue(IEnumerable<double> arrivals, double service)
    {
        var watch = new BacklogWatch();
        var ends = new Queue<double>();
        var free = 0.0;
        foreach (var now in arrivals)
        {
            while (ends.TryPeek(out var end) && end <= now)
            {
                ends.Dequeue();
            }

            watch.OnRequested(SimTime.FromSeconds(now), ends.Count);
            ends.Enqueue(free = Math.Max(free, now) + service);
        }

        return watch;
    }
}
