using System.Text.Json;
using FleetActors.Analysis;
using FleetActors.Journal;
using FleetActors.Scenarios;
using Process = System.Diagnostics.Process;

namespace FleetActors.Cli.Tests;

public sealed class RunTests : IDisposable
{
    private readonly Workbench bench = new();

    public void Dispose() => bench.Dispose();

    [Fact]
    public void The_journal_alone_rebuilds_the_summary_the_requests_and_the_events()
    {
        File.WriteAllText(bench.PathOf("sales.csv"), "time,sku,quantity\n2024-03-01 08:00,=1+1,2\n2024-03-01 08:05,pot,1\n");

        var printed = bench.Do("run --orders sales.csv --out run");

        Assert.Contains("2 of 2 requests served", printed);
        Assert.Equal(["journal.db", "orders.csv", "report.html", "requests.csv", "scenario.conf", "summary.json"], bench.FilesIn("run"));
        Assert.Contains(",'=1+1,", bench.Read("run/requests.csv"));

        Directory.CreateDirectory(bench.PathOf("alone"));
        File.Move(bench.PathOf("run/journal.db"), bench.PathOf("alone/journal.db"));
        File.Delete(bench.PathOf("sales.csv"));
        var events = bench.Do("export alone --events").TrimEnd().Split('\n');

        Assert.Equal(bench.Read("run/summary.json"), bench.Do("replay alone --json"));
        Assert.Equal(bench.Read("run/requests.csv"), bench.Do("export alone --requests"));
        Assert.Equal(bench.Summary("run").GetProperty("events").GetInt32(), events.Length);
        Assert.Equal(2, bench.Try("export alone --events --out alone/journal.db").Code);
        Assert.Equal(["journal.db"], bench.FilesIn("alone"));
    }

    [Theory]
    [InlineData("de_DE.UTF-8", "--threads 1 --set region-size=4 --journal none")]
    [InlineData("tr_TR.UTF-8", "--threads 2 --set region-size=4 --journal none")]
    [InlineData("C", "--threads 2 --set region-size=32")]
    public void The_digest_is_the_direct_drivers_in_any_locale_on_any_threads_and_regions(string locale, string options)
    {
        using var abroad = new Workbench { Locale = locale };
        using var direct = new DirectSimulation(ScenarioLoader.Load(null, new ScenarioOverrides { Hours = 1.5 }).Scenario);
        var fold = new RunFold();
        fold.Add(direct.Advance(SimTime.Never).Events);

        abroad.Do($"run --hours 1.5 --out run {options}");

        Assert.Equal(fold.End(RunEnding.Missing).Digest, abroad.Summary("run").GetProperty("digest").GetString());
    }

    [Fact]
    public void A_run_is_replaced_only_by_force_with_a_sound_scenario_and_the_users_files_stay()
    {
        const string Run = "run --hours 0.1 --journal none --out run";
        bench.Do(Run);
        File.WriteAllText(bench.PathOf("run/notes.txt"), "mine");
        var first = bench.Read("run/summary.json");

        Assert.Equal(2, bench.Try($"{Run} --seed 2").Code);
        Assert.Equal(2, bench.Try($"{Run} --force --set robots.count=0").Code);
        Assert.Equal(first, bench.Read("run/summary.json"));

        bench.Do($"{Run} --force --seed 2");

        Assert.DoesNotContain(bench.Summary("run").GetProperty("digest").GetString()!, first);
        Assert.Equal(["notes.txt", "report.html", "requests.csv", "scenario.conf", "summary.json"], bench.FilesIn("run"));
    }

    [Fact]
    public void Force_removes_the_old_runs_copy_of_the_orders_and_never_the_users_own_file()
    {
        const string Run = "run --hours 0.1 --journal none --out run --force";
        const string Sales = "time,sku\n2024-03-01 08:00,pot\n";
        File.WriteAllText(bench.PathOf("sales.csv"), Sales);
        bench.Do($"{Run} --orders sales.csv");
        bench.Do($"{Run} --orders run/orders.csv");

        bench.Do(Run);

        Assert.Equal(["report.html", "requests.csv", "scenario.conf", "summary.json"], bench.FilesIn("run"));

        bench.Do($"{Run} --orders sales.csv");
        File.WriteAllText(bench.PathOf("run/orders.csv"), Sales);

        Assert.Equal(2, bench.Try($"{Run} --orders run/orders.csv").Code);
        bench.Do(Run);
        Assert.Equal(Sales, bench.Read("run/orders.csv"));
    }

    [UnixFact]
    public void A_live_run_keeps_its_folder_and_when_stopped_leaves_a_journal_that_replays()
    {
        using var run = bench.Start("run --hours 5000 --out run");
        var requests = new FileInfo(bench.PathOf("run/requests.csv"));
        for (; !run.HasExited && requests is not { Exists: true, Length: > 0 }; requests.Refresh())
        {
            Thread.Sleep(50);
        }

        var intruder = bench.Try("run --hours 0.1 --out run --force");

        // Not SIGINT, which a test runner in the background passes on as ignored.
        Process.Start("sh", ["-c", $"kill -TERM {run.Id}"]).WaitForExit();

        Assert.Equal(130, Workbench.Finish(run).Code);
        Assert.Contains("in use", intruder.Error);
        Assert.Equal("interrupted", bench.Summary("run").GetProperty("outcome").GetString());
        Assert.Equal(bench.Read("run/summary.json"), bench.Do("replay run --json"));
    }

    [Fact]
    public void What_init_writes_is_the_papers_set_up()
    {
        bench.Do("init hall");

        var plan = JsonElement.Parse(bench.Do("plan hall.conf --json"));

        Assert.Equal(0, plan.GetProperty("empty_level").GetInt32());
        Assert.Equal(3.538873, plan.GetProperty("expected_cost").GetDouble(), 6);
        Assert.Equal(2, bench.Try("init hall").Code);
    }

    [Theory]
    [InlineData("run --sed 2", "--sed")]
    [InlineData("run --hours 1,5", "1,5")]
    [InlineData("run --threads 0", "--threads")]
    [InlineData("run --set robots.cont=3", "robots.count")]
    [InlineData("stress --requests 1", "--exhaustive")]
    [InlineData("stress --exhaustive --hours 1", "--hours")]
    [InlineData("stress --exhaustive --set robots.count=5 --out hunt", "robots")]
    [InlineData("replay nowhere", "nowhere")]
    [InlineData("export nowhere", "--events")]
    public void Bad_input_exits_2_with_a_plain_message_and_writes_nothing(string arguments, string named)
    {
        var exit = bench.Try(arguments);

        Assert.Equal((2, ""), (exit.Code, exit.Out));
        Assert.Contains(named, exit.Error);
        Assert.DoesNotContain("   at ", exit.Error);
        Assert.Empty(Directory.GetFileSystemEntries(bench.PathOf("")));
    }

    private sealed class UnixFactAttribute : FactAttribute
    {
        public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs POSIX signals." : null;
    }
}
