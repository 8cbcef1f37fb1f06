namespace FleetActors.Analysis;

internal static class Ratio
{
    /// <summary>A mean or a share of nothing is 0, since JSON has no NaN.</summary>
    public static double Of(double part, double whole) => whole == 0 ? 0 : part / whole;
}
