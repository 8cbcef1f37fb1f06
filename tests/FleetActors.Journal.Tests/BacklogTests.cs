using FleetActors.Analysis;

namespace FleetActors.Journal.Tests;

/// <summary>A queue with one server stands in for a warehouse of ten robots and workstations.</summary>
public class BacklogTests
{
    private const int InHand = 10;

    [Theory]
    [InlineData(9, false)]
    [InlineData(10.5, true)]
    [InlineData(30, true)]
    public void A_queue_is_overloaded_if_serving_takes_longer_than_the_gap_between_requests(double service, bool overloaded) =>
        Assert.Equal(overloaded, Queue(Enumerable.Range(0, 10_000).Select(n => 10.0 * n), service).IsOverloaded(InHand));

    [Theory]
    [InlineData(2, 25, false)]
    [InlineData(7, 25, false)]
    [InlineData(7, 35, true)]
    public void Eight_busy_hours_a_day_overload_only_if_the_night_does_not_clear_them(int days, double service, bool overloaded)
    {
        var arrivals = Enumerable.Range(0, days).SelectMany(day => Enumerable.Range(0, 2880).Select(n => (86_400.0 * day) + (10 * n)));

        Assert.Equal(overloaded, Queue(arrivals, service).IsOverloaded(InHand));
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(0.1, true)]
    public void A_level_backlog_is_an_overload_unless_it_was_there_from_the_first_instant(double gap, bool overloaded)
    {
        var arrivals = Enumerable.Range(0, 500).Select(n => gap * n).Concat(Enumerable.Range(6, 5000).Select(n => 10.0 * n));

        Assert.Equal(overloaded, Queue(arrivals, service: 10).IsOverloaded(InHand));
    }

    [Fact]
    public void The_backlog_counts_the_request_that_arrives() =>
        Assert.Equal(new Backlog(Peak: 3, AtLastRequest: 2), Queue([0, 1, 2, 25], service: 10).Report);

    private static BacklogWatch Queue(IEnumerable<double> arrivals, double service)
    {
        var (watch, ends, free) = (new BacklogWatch(), new Queue<double>(), 0.0);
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
