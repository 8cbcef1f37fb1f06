using System.ComponentModel;
using Process = System.Diagnostics.Process;

namespace FleetActors.Cli.Tests;

public sealed class KillTests : IDisposable
{
    /// <summary>Long enough for two checkpoints.</summary>
    private const string Run = "run --hours 60 --threads 1 --out";
    private const int Kills = 20;

    private readonly Workbench bench = new();

    public void Dispose() => bench.Dispose();

    [Fact]
    public void Runs_and_their_resumes_killed_at_twenty_random_moments_end_as_the_undisturbed_run()
    {
        using var calm = bench.Start($"{Run} calm");
        var (length, random, kills, fromCheckpoint) = (LetWork(calm, TimeSpan.MaxValue), new Random(3), 0, false);

        for (var round = 0; kills < Kills || !fromCheckpoint; round++)
        {
            Assert.True(round < 2 * Kills, "No resume started from a checkpoint.");
            var (run, killsBefore) = ($"run{round}", kills);
            for (var command = $"{Run} {run}"; ; command = $"resume {run} --threads 1", kills++)
            {
                using var process = bench.Start(command);
                bench.AwaitFile($"{run}/scenario.conf", process);

                // The clock only spreads the kills over a run. The outcome must be the same wherever they fall.
                var killed = kills < Kills || kills == killsBefore;
                if (killed)
                {
                    LetWork(process, length * (0.8 * random.NextDouble()));
                    process.Kill();
                }

                var exit = Workbench.Finish(process);
                fromCheckpoint |= exit.Error.Contains("from the checkpoint");
                Assert.DoesNotContain("damaged", exit.Error);
                Assert.True(killed || exit.Code == 0, exit.Error);
                if (exit.Code == 0)
                {
                    break;
                }
            }

            Assert.Equal(bench.Summary("calm").GetProperty("digest").GetString(), bench.StoredDigest(run));
            Assert.Equal(bench.Read("calm/requests.csv"), bench.Read($"{run}/requests.csv"));
        }
    }

    /// <summary>Waits until the process has ended or used this much processor time, which a busy machine does not stretch.</summary>
    private static TimeSpan LetWork(Process process, TimeSpan most)
    {
        var used = TimeSpan.Zero;
        try
        {
            for (; used < most && !process.WaitForExit(10); process.Refresh())
            {
                used = process.TotalProcessorTime;
            }
        }
        catch (Exception e) when (e is InvalidOperationException or Win32Exception)
        {
            // It ended between the two looks.
        }

        return used;
    }
}
