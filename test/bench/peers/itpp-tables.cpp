// IT++ computes the spectrum of tables of 133,171 at rate 7/8, up to weight 7. Usage: SHARE SHARES.
// It takes one table in SHARES, and prints seconds and the tables taken.
#include <chrono>
#include <itpp/itcomm.h>

int main(int, char** words) {
  itpp::Punctured_Convolutional_Code code;
  code.set_generator_polynomials(itpp::ivec("0133 0171"), 7);
  itpp::Array<itpp::ivec> spectrum;
  int seen = 0, taken = 0;
  const auto start = std::chrono::steady_clock::now();
  for (int bits = 0; bits < 1 << 14; bits++) {
    if (__builtin_popcount(bits) != 8 || seen++ % atoi(words[2]) != atoi(words[1])) continue;
    itpp::bmat table(2, 7);
    for (int at = 0; at < 14; at++) table(at / 7, at % 7) = (bits >> at) & 1;
    code.set_puncture_matrix(table);
    if (!code.catastrophic()) code.calculate_spectrum(spectrum, 3, 5);
    taken++;
  }
  std::cout << std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() << " " << taken;
}
