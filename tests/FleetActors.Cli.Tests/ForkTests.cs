using System.Text.Json;

namespace FleetActors.Cli.Tests;

/// <summary>The parent is a stored run of format 1: one hour on a small grid, with another build's checkpoint at 20 minutes.</summary>
public sealed class ForkTests : IDisposable
{
    private readonly Workbench bench = new();

    public ForkTests() => bench.CopyFolder(Path.Combine(AppContext.BaseDirectory, "Format1"), "old");

    public void Dispose() => bench.Dispose();

    [Fact]
    public void A_run_of_format_1_replays_to_its_stored_summary_and_forks_to_its_own_digest()
    {
        var replayed = JsonElement.Parse(bench.Do("replay old --json"));
        var fork = bench.Try("fork old --at 30m --out fork");

        AssertKeeps(bench.Summary("old"), replayed);
        Assert.Contains("Another build", fork.Error);
        Assert.Equal(bench.StoredDigest("old"), bench.StoredDigest("fork"));
    }

    [Fact]
    public void An_unchanged_fork_from_a_checkpoint_has_its_parents_digest()
    {
        bench.Do("run --hours 32 --out parent");

        var fork = bench.Try("fork parent --at 31h --out fork");

        Assert.Contains("from the checkpoint", fork.Error);
        Assert.Equal(bench.StoredDigest("parent"), bench.StoredDigest("fork"));
        Assert.Equal(bench.Read("parent/requests.csv"), bench.Read("fork/requests.csv"));
    }

    [Fact]
    public void A_changed_fork_shares_the_past_and_an_unchanged_fork_of_it_keeps_the_change()
    {
        bench.Do("fork old --at 30m --policy immediate --set robots.count=2 --out child");
        bench.Do("fork child --at 10m --out before");
        bench.Do("fork child --at 40m --out after");

        Assert.Equal(Before("old", minutes: 30), Before("child", minutes: 30));
        Assert.NotEqual(Before("old", minutes: 40), Before("child", minutes: 40));
        Assert.Equal(bench.StoredDigest("child"), bench.StoredDigest("before"));
        Assert.Equal(bench.StoredDigest("child"), bench.StoredDigest("after"));

        // Its scenario.conf alone would give another run.
        File.Delete(bench.PathOf("child/journal.db"));
        File.Delete(bench.PathOf("child/summary.json"));
        Assert.Equal(2, bench.Try("resume child").Code);
    }

    [Theory]
    [InlineData("--at 2h --out fork", "past the end")]
    [InlineData("--at 30 --out fork", "--at")]
    [InlineData("--at 30m --set robots.top-speed=9 --out fork", "robots.top-speed")]
    [InlineData("--at 30m --out old/../old --force", "the run to be forked")]
    public void A_fork_that_cannot_be_made_exits_2_and_writes_nothing(string arguments, string named)
    {
        var exit = bench.Try($"fork old {arguments}");

        Assert.Equal(2, exit.Code);
        Assert.Contains(named, exit.Error);
        Assert.False(Directory.Exists(bench.PathOf("fork")));
        Assert.Equal(["journal.db", "summary.json"], bench.FilesIn("old"));
    }

    private (SimTime, string)[] Before(string run, int minutes) =>
        [.. bench.StoredEvents(run).Where(e => e.Time < SimTime.FromSeconds(60 * minutes))];

    /// <summary>A later release may add keys, at any depth.</summary>
    private static void AssertKeeps(JsonElement stored, JsonElement replayed)
    {
        if (stored.ValueKind == JsonValueKind.Object)
        {
            Assert.All(stored.EnumerateObject(), key => AssertKeeps(key.Value, replayed.GetProperty(key.Name)));
        }
        else
        {
            Assert.True(JsonElement.DeepEquals(stored, replayed), $"{stored} has become {replayed}");
        }
    }
}
