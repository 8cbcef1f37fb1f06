namespace FleetActors.Lab.Tests;

public class RecoveryTests
{
    /// <summary>5 + 10·exp(−t / 4 h) is 5.5 at 4·ln 20 = 11.98 h. Its mean over the first 1,000 requests, 3⅓ h, is 11.8.</summary>
    [Theory]
    [InlineData(false, 1, 0.3)]
    [InlineData(true, 10, 1.5)]
    public void An_exponential_decay_recovers_when_it_comes_within_a_tenth(bool noisy, int runs, double toleranceH)
    {
        var change = After(hour => 5 + (10 * Math.Exp(-hour / 4)), hours: 70, noisy, runs);

        Assert.Equal(RecoveryOutcome.Recovered, change.Outcome);
        Assert.Equal(11.98, change.RecoveryS!.Value / 3600, toleranceH);
        Assert.Equal(11.8, change.PeakS!.Value, 0.4);
        Assert.Equal(5, change.SettledS!.Value, 0.1);
        Assert.Equal(4, change.BeforeS!.Value, 0.1);
    }

    [Theory]
    [InlineData(4, 0, 70, "NoSetback")]
    [InlineData(8, 0, 70, "StaysHigher")]
    [InlineData(5, 20, 8, "NotSettled")]
    [InlineData(4, 0, 1, "NotSettled")]
    public void Noise_a_step_and_a_short_phase_give_no_time(double level, double setback, int hours, string outcome)
    {
        var change = After(hour => level + (setback * Math.Exp(-hour / 4)), hours, noisy: true, runs: 3);

        Assert.Equal((outcome, null), (change.Outcome.ToString(), change.RecoveryS));
    }

    /// <summary>Five requests a minute. The noise is exponential, so as large as the mean.</summary>
    private static Recovery After(Func<double, double> mean, int hours, bool noisy, int runs)
    {
        var random = new Random(1);
        PhaseDigging Phase(int from, int length, Func<double, double> level)
        {
            var pooled = new PhaseDigging(SimTime.FromHours(from));
            for (var run = 0; run < runs; run++)
            {
                var phase = new PhaseDigging(pooled.From);
                foreach (var hour in Enumerable.Range(0, 300 * length).Select(n => n / 300.0))
                {
                    phase.Add(SimTime.FromHours(from + hour), level(hour) * (noisy ? -Math.Log(1 - random.NextDouble()) : 1));
                }

                pooled.Absorb(phase);
            }

            return pooled;
        }

        return Recovery.Of([Phase(0, 50, _ => 4), Phase(50, hours, mean)], runs).Single();
    }
}
