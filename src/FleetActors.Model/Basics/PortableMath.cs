namespace FleetActors.Model;

/// <summary>
/// Exponentials and logarithms from IEEE arithmetic alone. <see cref="Math"/> defers to the C library,
/// whose last bit differs between platforms, and one bit can reorder a whole run.
/// </summary>
internal static class PortableMath
{
    private const double Ln2 = 0.6931471805599453;

    public static double Exp(double x)
    {
        if (x < -700)
        {
            return 0;
        }

        var twos = Math.Round(x / Ln2);
        var rest = x - (twos * Ln2);
        var sum = 1.0;
        for (var n = 14; n >= 1; n--)
        {
            sum = 1 + (sum * rest / n);
        }

        return Math.ScaleB(sum, (int)twos);
    }

    public static double Log(double x)
    {
        var twos = Math.ILogB(x * Math.Sqrt(2));
        var mantissa = Math.ScaleB(x, -twos);
        var z = (mantissa - 1) / (mantissa + 1);
        var sum = 0.0;
        for (var n = 21; n >= 1; n -= 2)
        {
            sum = (1.0 / n) + (sum * z * z);
        }

        return (2 * z * sum) + (twos * Ln2);
    }

    public static double Pow(double x, double y) => Exp(y * Log(x));
}
