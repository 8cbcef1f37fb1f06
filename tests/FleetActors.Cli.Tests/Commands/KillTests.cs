namespace FleetActors.Cli.Tests;

public sealed class KillTests : IDisposable
{
    /// <summary>Long enough that the journal, which starts late, stores checkpoints well before the end.</summary>
    private const string Run = "run --hours 200 --threads 1 --out";

    private readonly WorkingFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_run_killed_at_twenty_random_moments_and_resumed_each_time_ends_as_the_undisturbed_run()
    {
        folder.Do($"{Run} calm --journal none");
        var whole = new FileInfo(folder.PathOf("calm/requests.csv")).Length;
        var random = new Random(3);
        var said = "";

        // Moments are measured in requests written, so that they spread over the run on a machine of any speed.
        var command = $"{Run} run";
        foreach (var share in Enumerable.Range(0, 20).Select(_ => 0.9 * random.NextDouble()).Order())
        {
            using var process = folder.Start(command);
            folder.AwaitFile("run/requests.csv", process, (long)(share * whole));
            process.Kill();
            var exit = WorkingFolder.Finish(process);
            Assert.True(exit.Code is not (0 or 1 or 2 or 3), $"fleetsim {command} ended by itself: {exit.Error}");
            command = "resume run --threads 1";
            said = said + exit.Error;
            File.WriteAllText(folder.PathOf("run/requests.csv"), "");
        }

        folder.Do(command);

        Assert.Contains("from the checkpoint", said);
        Assert.DoesNotContain("damaged", said);
        Assert.Equal(folder.Summary("calm").GetProperty("digest").GetString(), folder.StoredDigest("run"));
        Assert.Equal(folder.Read("calm/requests.csv"), folder.Read("run/requests.csv"));
    }
}
