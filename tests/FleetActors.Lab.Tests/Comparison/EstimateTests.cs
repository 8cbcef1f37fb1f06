namespace FleetActors.Lab.Tests;

/// <summary>From a table of Student's t at 97.5%: 12.7062 with one degree of freedom, 4.3027 with two and 2.7764 with four.</summary>
public class EstimateTests
{
    [Theory]
    [InlineData(new[] { 1.0, 3 }, 2, 12.7062)] // s = √2
    [InlineData(new[] { 10.0, 12, 14 }, 12, 4.9683)] // 4.3027 × 2 / √3
    [InlineData(new[] { 1.0, 2, 3, 4, 5 }, 3, 1.9632)] // 2.7764 × √2.5 / √5
    public void The_interval_is_students(double[] values, double mean, double margin) => Holds(mean, margin, Estimate.Of(values));

    [Fact]
    public void Pairing_removes_what_the_seeds_have_in_common() =>
        Holds(-2, 4.3027 / Math.Sqrt(3), Estimate.OfDifference([99, 198, 297], [100, 200, 300]));

    [Fact]
    public void A_percentage_is_of_the_means_with_the_ratio_estimators_interval()
    {
        // The ratio is 15 / 20, which leaves 0.5, -1 and 0.5. Their variance is 0.75, so the mean's error is 0.5.
        Holds(-25, 100 * 4.30265 * 0.5 / 20, Estimate.OfPercent([8, 14, 23], [10, 20, 30])!);
        Holds(-50, 0, Estimate.OfPercent([5, 10, 15], [10, 20, 30])!);
        Assert.Null(Estimate.OfPercent([1, 2], [0, 0]));
    }

    [Fact]
    public void One_seed_gives_no_interval()
    {
        Assert.Equal(new Estimate(3, null, null), Estimate.Of([3]));
        Assert.Equal(new Estimate(50, null, null), Estimate.OfPercent([3], [2]));
    }

    private static void Holds(double mean, double margin, Estimate estimate)
    {
        Assert.Equal(mean, estimate.Mean, 1e-9);
        Assert.Equal(mean - margin, estimate.Low!.Value, 1e-3);
        Assert.Equal(mean + margin, estimate.High!.Value, 1e-3);
    }
}
