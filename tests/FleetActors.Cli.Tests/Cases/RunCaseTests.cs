using System.Globalization;
using System.Text.Json;

namespace FleetActors.Cli.Tests;

/// <summary>Scenarios that once gave a plausible wrong figure or message: those under scenarios/, and a second of each kind.</summary>
public sealed class RunCaseTests : IDisposable
{
    private const string Quick = "--journal none --out run";

    private readonly WorkingFolder folder = new();

    public RunCaseTests()
    {
        foreach (var file in Directory.GetFiles(Checkout.PathOf("tests/FleetActors.Cli.Tests/Cases/scenarios")))
        {
            File.Copy(file, folder.PathOf(Path.GetFileName(file)));
        }
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("one-station-jam.conf")]
    [InlineData("--hours 12 --set workstations.count=4 --set demand.per-minute=6.5 --set demand.popularity=zipf")]
    public void A_jam_at_one_workstation_is_named_with_the_key_that_cures_it(string scenario)
    {
        var jammed = folder.Do($"run {scenario} {Quick}");
        var compared = folder.Do($"compare {scenario} --seeds 1 --out compared");
        folder.Do($"run {scenario} --set workstations.choice=least-loaded --journal none --out cured");

        Assert.All([jammed, compared, folder.Read("run/report.html")], text =>
            Assert.Matches(@"(?s)The queue is at one workstation.*others idle.*workstations\.choice = least-loaded", text));
        Assert.True(IsOverloaded("run"));
        Assert.False(IsOverloaded("cured"));
    }

    [Theory]
    [InlineData("overload-missed.conf")]
    [InlineData("--hours 12 --set demand.daily=[1,1,1,1,1,1,1,1,1,1,1,8,1,1,1,1,1,1,1,1,1,1,1,1]")]
    public void An_overload_that_begins_late_is_told_and_neither_averaged_nor_recommended(string scenario)
    {
        var compared = folder.Do($"compare {scenario} --seeds 1 --out compared");
        var sized = folder.Try($"size {scenario} --target p95=100h --vary robots.count=12..12 --seeds 1 --out sized");

        Assert.Contains("Overloaded: the backlog grew", folder.Do($"run {scenario} {Quick}"));
        Assert.Contains("No variant has a mean retrieval time to report.", compared);
        Assert.Equal("overloaded", Column("compared/runs.csv", "status").Single());
        Assert.Equal(3, sized.Code);
        Assert.Contains("overloaded", sized.Out);
    }

    [Fact]
    public void An_overload_after_a_fork_is_told_even_once_another_fork_has_ended_it()
    {
        folder.Do("run overload-missed-fork.conf --out parent");
        folder.Do("fork parent --at 8h --set demand.per-minute=20 --out late");
        folder.Do("fork parent --at 1h --set demand.per-minute=30 --out surge");
        folder.Do("fork surge --at 90m --set demand.per-minute=2 --out calmed");

        Assert.Equal([false, true, true], [IsOverloaded("parent"), IsOverloaded("late"), IsOverloaded("calmed")]);
        Assert.True(JsonElement.Parse(folder.Do("replay calmed --json")).GetProperty("overloaded").GetBoolean());
    }

    /// <summary>Each of 6 workstations always has a bin, and serves 6 or 2 an hour. The second period lies within one service.</summary>
    [Theory]
    [InlineData("--warm-up 30m --until 45m", 36)]
    [InlineData("--set workstations.processing=30m --warm-up 40m --until 50m", 12)]
    public void A_service_counts_for_the_part_of_it_that_lies_in_the_period(string period, double perHour)
    {
        folder.Do($"compare utilisation-over-one.conf --seeds 3 {period} --out compared");

        double[] Measured(string name) =>
            [.. Column("compared/runs.csv", name).Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];
        Assert.All(Measured("workstation_utilisation"), share => Assert.InRange(share, 0.999, 1));
        Assert.All(Measured("throughput_per_hour"), served => Assert.Equal(perHour, served, tolerance: 0.01));
    }

    [Theory]
    [InlineData("ignored-key.conf", "demand.zipf-exponent has no effect", "disturbances.breakdowns.lasts has no effect")]
    [InlineData("--hours 1 --set battery.charge-time=2h --set stock.cover=3d", "battery.charge-time has no", "stock.cover has no")]
    public void A_key_with_no_effect_is_noted(string scenario, params string[] notes)
    {
        var said = folder.Try($"run {scenario} {Quick}").Error;

        Assert.All(notes, note => Assert.Contains(note, said));
    }

    [Theory]
    [InlineData("summary-columns.conf", "until served")]
    [InlineData("summary-columns.conf --set workstations.processing=24h --set fulfilment.mode=orders --hours 3", "lead time")]
    public void Long_figures_stay_apart(string scenario, string row) =>
        Assert.Matches($@"(?m)^{row}[ a-z()]*( +[\d,]{{9,}}\.\d\d){{4}}$", folder.Do($"run {scenario} {Quick}"));

    [Theory]
    [InlineData("--at 30m --hours 0.25", "arrivals stop at the fork's time, 30m")]
    [InlineData("--at 45m --set duration=1s", "arrivals stop at the fork's time, 45m")]
    [InlineData("--at 3601s --hours 2", "No requests arrive between the end of the old duration and the fork's time")]
    public void A_fork_says_what_a_new_duration_cannot_change(string change, string note)
    {
        folder.Do("run fork-after-duration.conf --out parent");

        Assert.Contains(note, folder.Try($"fork parent {change} --out fork").Error);
    }

    [Theory]
    [InlineData("compare no-requests-fleet.conf --seeds 3 --sweep robots.count=1,2 --target-p95 5s")]
    [InlineData("compare --set demand.requests=[[0s,3]] --hours 1 --warm-up 30m --sweep robots.count=1,2 --target-p95 5s")]
    [InlineData("size no-requests-fleet.conf --target p95=5s --vary robots.count=1..2")]
    public void With_no_request_there_is_no_verdict(string command)
    {
        var said = folder.Try($"{command} --out study").Out;

        Assert.Contains("nothing to judge", said);
        Assert.DoesNotMatch("no fleet tried|cheapest design", said);
    }

    [Theory]
    [InlineData("plan seed-message.conf --seed 1.5")]
    [InlineData("stress --seed 9223372036854775808")]
    public void A_wrong_seed_is_refused_with_the_range(string command)
    {
        var exit = folder.Try(command);

        Assert.Equal(2, exit.Code);
        Assert.Contains("--seed must be a whole number from -9,223,372,036,854,775,808 to 9,223,372,036,854,775,807", exit.Error);
    }

    private bool IsOverloaded(string run) => folder.Summary(run).GetProperty("overloaded").GetBoolean();

    private IEnumerable<string> Column(string file, string name)
    {
        string[][] rows = [.. folder.Read(file).TrimEnd().Split('\n').Select(row => row.Split(','))];
        return rows.Skip(1).Select(row => row[Array.IndexOf(rows[0], name)]);
    }
}
