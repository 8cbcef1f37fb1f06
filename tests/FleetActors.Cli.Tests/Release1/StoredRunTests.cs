using System.Diagnostics;
using System.Text.Json;
using static FleetActors.Testing.Release1Archive;

namespace FleetActors.Cli.Tests;

/// <summary>
/// What release 1 promised of the runs that it stored. Each test works on a copy. Every expected value came from release 1's
/// build, so a failure here is never mended by changing one.
/// </summary>
public sealed class StoredRunTests(Release1Archive archive) : IClassFixture<Release1Archive>, IDisposable
{
    private const string Fork = "forked-reserved";
    private const string Deadlock = "deadlock";

    private static readonly string[] Ended = ["reserved-lcp", Fork, "adaptive-phases", "zoned-disturbed", "orders-immediate", Deadlock];

    private readonly WorkingFolder folder = new();

    public static TheoryData<string> EndedRuns => [.. Ended];

    public static TheoryData<string> AllRuns => [.. Ended, Killed];

    public static TheoryData<string> RunsOfOneScenario => [.. Ended.Except([Fork]), Killed];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(EndedRuns))]
    public void Replay_gives_every_field_of_the_stored_summary(string run)
    {
        Copy(run);

        var replayed = JsonElement.Parse(folder.Do($"replay {run} --json"));

        Assert.Equal(archive.Stored(run), RunResult.Of(replayed));
        JsonAssert.Keeps(folder.Summary(run), replayed);
    }

    [Fact]
    public void Replay_reads_a_killed_run_to_the_end_of_its_write_ahead_log()
    {
        Copy(Killed);

        Assert.Contains("journal.db-wal", folder.FilesIn(Killed));
        Assert.Equal(archive.Stored(Killed), RunResult.Of(JsonElement.Parse(folder.Do($"replay {Killed} --json"))));
    }

    [Theory]
    [MemberData(nameof(AllRuns))]
    public void A_new_simulation_verifies_every_event(string run)
    {
        Copy(run);

        var verified = folder.Try($"replay {run} --verify");

        Assert.True(verified.Code == 0, verified.Error);
        Assert.Contains(FormattableString.Invariant($"the same {archive.Stored(run).Events:N0} events"), verified.Error);
    }

    [Theory]
    [MemberData(nameof(AllRuns))]
    public void Export_gives_a_line_for_each_event_and_an_order_for_each_request(string run)
    {
        Copy(run);

        var events = Lines(folder.Do($"export {run} --events"));
        var orders = Lines(folder.Do($"export {run} --orders"));

        var requested = events.Where(line => line.Contains("\"kind\":\"requested\"")).Select(line => JsonElement.Parse(line));
        Assert.Equal(archive.Stored(run).Events, events.Length);
        Assert.StartsWith("time_us,sku", orders[0]);
        Assert.NotEmpty(orders[1..]);
        Assert.Equal(requested.Select(e => $"{(long)(e.GetProperty("t").GetDecimal() * 1_000_000)}"), Column(orders[1..], 0));
    }

    [Theory]
    [MemberData(nameof(EndedRuns))]
    public void Export_gives_the_stored_requests(string run)
    {
        Copy(run);

        AssertKeepsColumns(StoredRequests(run), Lines(folder.Do($"export {run} --requests")));
    }

    /// <summary>The file went further than the journal, so only the rows that both had finished can agree.</summary>
    [Fact]
    public void Export_gives_the_requests_of_a_killed_run_as_far_as_its_journal_goes()
    {
        Copy(Killed);

        var exported = Lines(folder.Do($"export {Killed} --requests"));

        Assert.Equal(1 + 6857, exported.Length);
        AssertKeepsColumns(StoredRequests(Killed)[..6800], exported[..6800]);
    }

    [Fact]
    public void New_columns_come_after_those_of_release_1()
    {
        const string Events = "t,kind,setup,first_group,last_group,bins,at_x,at_y,role,robot,request,bin,job,from_x,from_y,to_x,to_y,"
            + "start,after_turn,layer,why,bins_above,rule,for,count,due,phase";
        const string Requests = "request,bin,sku,already_out,requested_s,waiting_s,delivery1_s,digging_s,delivery2_s,retrieval_s,"
            + "served_s,robot,stack_x,stack_y,layer,bins_above,workstation_x,workstation_y";

        folder.Do("run --hours 0.1 --out new");

        AssertKeepsColumns([Events], Lines(folder.Do("export new --events --format csv"))[..1]);
        AssertKeepsColumns([Requests], Lines(folder.Read("new/requests.csv"))[..1]);
    }

    [Theory]
    [MemberData(nameof(AllRuns))]
    public async Task The_viewer_serves_its_page_and_the_run(string run)
    {
        Copy(run);
        using var viewer = new ViewerProcess(folder, run);

        var outline = await viewer.Data("run");
        var history = await viewer.Data("history?t=60&robot=0");

        Assert.Contains("<canvas", await viewer.Client.GetStringAsync(""));
        Assert.Equal(archive.Stored(run).Outcome, outline.GetProperty("outcome").GetString());
        Assert.Contains(history.GetProperty("events").EnumerateArray(), e => e.GetProperty("kind").GetString() == "moved");
    }

    [Theory]
    [MemberData(nameof(AllRuns))]
    public void An_unchanged_fork_is_the_whole_run_again(string run)
    {
        Copy(run);

        Assert.Equal(archive.Whole(run), Simulate($"fork {run} --at {(run == Deadlock ? "30s" : "70m")}"));
    }

    /// <summary>The last case is how the stored fork was made, so it has the stored fork's result.</summary>
    [Theory]
    [InlineData(Deadlock, "30s --policy immediate", "deadlock", 739, "e1527b6ead15fdc9f5231f973ed5ab76")]
    [InlineData("adaptive-phases", "70m --policy delayed", "completed", 57_793, "d5ab1d4bbb064114f3416758cea3ad7c")]
    [InlineData("zoned-disturbed", "70m --hours 1.5 --set robots.choice=nearest", "completed", 20_125, "21e794beb55599579790373754e46a55")]
    [InlineData("orders-immediate", "70m --hours 1.5 --set robots.choice=nearest", "completed", 9882, "058741865dd1e5f2b3419435af11b91a")]
    [InlineData(Killed, "70m --hours 1.5 --set robots.choice=nearest", "completed", 36_571, "942889d2afa226166dd90a3dd28734fc")]
    [InlineData(Fork, "70m --hours 1.5 --set robots.choice=nearest", "completed", 40_739, "84c8737413f6745f9bfacf8b01fdd4dc")]
    [InlineData("reserved-lcp", "1h --policy delayed", "completed", 53_161, "10a6c94c414076aa28c6247222655cac")]
    public void A_changed_fork_gives_what_it_gave_in_release_1(string run, string change, string outcome, long events, string digest)
    {
        Copy(run);

        Assert.Equal(new RunResult(outcome, events, digest), Simulate($"fork {run} --at {change}"));
    }

    [Theory]
    [MemberData(nameof(EndedRuns))]
    public void Resume_leaves_a_run_that_ended_as_it_is(string run)
    {
        Copy(run);

        folder.Do($"resume {run}");

        Assert.Equal(Directory.GetFiles(archive.PathOf(run)).Select(Path.GetFileName).Order(), folder.FilesIn(run));
        Assert.All(folder.FilesIn(run), file =>
            Assert.Equal(File.ReadAllBytes(archive.PathOf($"{run}/{file}")), File.ReadAllBytes(folder.PathOf($"{run}/{file}"))));
    }

    [Fact]
    public void Resume_finishes_the_killed_run()
    {
        Copy(Killed);
        var wholeRows = StoredRequests(Killed)[..^1];

        folder.Do($"resume {Killed}");

        Assert.Equal(archive.Whole(Killed), RunResult.Of(folder.Summary(Killed)));
        Assert.Equal(archive.Whole(Killed).Digest, folder.StoredDigest(Killed));
        AssertKeepsColumns(wholeRows, Lines(folder.Read($"{Killed}/requests.csv"))[..wholeRows.Length]);
    }

    [Theory]
    [InlineData($"resume {Killed}", Killed)]
    [InlineData($"fork {Killed} --at 14h --out new", "new")]
    public void Simulating_from_time_0_is_announced_and_stops_in_good_order_on_Ctrl_C(string command, string written)
    {
        Copy(Killed);
        using var process = folder.Start(command);

        var announcement = process.StandardError.ReadLine();
        Process.Start("sh", ["-c", $"kill -INT {process.Id}"]).WaitForExit();
        var exit = WorkingFolder.Finish(process);

        Assert.EndsWith("Another build made its checkpoints, so the simulation starts at time 0.", announcement);
        Assert.Equal(130, exit.Code);
        Assert.Contains($"continue with: fleetsim resume {written}", exit.Error);
        folder.Do($"resume {written}");
        Assert.Equal(archive.Whole(Killed), RunResult.Of(folder.Summary(written)));
    }

    [Theory]
    [MemberData(nameof(RunsOfOneScenario))]
    public void The_stored_scenario_gives_the_whole_run_again(string run)
    {
        Copy(run);

        Assert.Equal(archive.Whole(run), Simulate($"run {run}/scenario.conf --journal none"));
    }

    /// <summary>Only the journal has the keys that held before the fork, so this is another run than the stored one.</summary>
    [Fact]
    public void A_forks_scenario_gives_the_run_that_has_its_keys_from_the_start()
    {
        Copy(Fork);

        Assert.Equal(
            new RunResult("completed", 51_209, "5a88b7946970214c65d3a79c8cbc83c7"), Simulate($"run {Fork}/scenario.conf --journal none"));
    }

    [Theory]
    [InlineData("paper", 907_380, "df077dcd5be948422d55be4321c60961")]
    [InlineData("large", 1_499_305, "701b5f71fe37a7ac0119be892cc59aab")]
    public void A_built_in_scenario_gives_what_it_gave_in_release_1(string name, long events, string digest) =>
        Assert.Equal(new RunResult("completed", events, digest), Simulate($"run {name} --journal none"));

    private static string[] Lines(string text) => text.TrimEnd('\n').Split('\n');

    private static IEnumerable<string> Column(string[] rows, int index) => rows.Select(row => row.Split(',')[index]);

    /// <summary>A later release may add columns on the right, and writes whole seconds as 3.0.</summary>
    private static void AssertKeepsColumns(string[] stored, string[] rows)
    {
        Assert.Equal(stored.Length, rows.Length);
        Assert.All(stored.Zip(rows), pair => Assert.StartsWith(pair.First + ",", (pair.Second + ",").Replace(".0,", ",")));
    }

    private string[] StoredRequests(string run) => File.ReadAllLines(archive.PathOf($"{run}/requests.csv"));

    private void Copy(string run) => archive.CopyTo(folder, run);

    private RunResult Simulate(string command)
    {
        var exit = folder.Try($"{command} --out new");
        Assert.True(exit.Code is 0 or 3, $"fleetsim {command} exited with {exit.Code}: {exit.Error}");
        var result = RunResult.Of(folder.Summary("new"));
        Assert.Equal(result.Outcome == "deadlock" ? 3 : 0, exit.Code);
        return result;
    }
}
